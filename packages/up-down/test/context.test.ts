import { down, up } from '@asynclets/up-down';
import { expect, test } from 'vitest';

const failure = new Error('failure');
const fail = () => Promise.reject(failure);

/** The arguments of a hook in `up`, in its rollback and in `down`, after one argument of the call. */
async function argumentsOf(makeHook, options) {
  const calls: unknown[][] = [];
  const hook = makeHook((args) => void calls.push(args));
  const systems = [
    { up: hook, down: hook },
    { rc: 1, up: fail },
  ];
  await expect(up(systems, options)('config')).rejects.toBe(failure);
  await down(systems, options)('config');
  return calls;
}

const declaringMore = (see) => (first, state, force) => see([first, state, force]);
const declaringNone =
  (see) =>
  (...args) =>
    see(args);

test('a parameter after the state stays undefined by default', async () => {
  expect(await argumentsOf(declaringMore)).toStrictEqual([
    ['config', {}, undefined],
    [{}, {}, undefined],
    ['config', {}, undefined],
  ]);
});

test.each([declaringMore, declaringNone])(
  'with passContext, a hook gets a context whatever it declares: %#',
  async (makeHook) => {
    const context = { signal: expect.any(AbortSignal) };
    expect(await argumentsOf(makeHook, { passContext: true })).toEqual([
      ['config', {}, context],
      [{}, {}, context],
      ['config', {}, context],
    ]);
  },
);

test.each([up, down])('passContext must be a boolean: %#', (build) => {
  expect(() => build([], { passContext: 1 })).toThrow(
    new TypeError(`${build.name}: passContext must be a boolean, got 1`),
  );
});
