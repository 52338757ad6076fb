import { inspect } from 'node:util';
import { flush } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import { describe, expect, test } from 'vitest';

const { signal } = new AbortController();
const secret = ['the input'];
const withAttempt = ['signal', 'attempt'];

/** Each calls `see` with a context as its last argument. */
const sources = {
  map: (see) => a.map(secret, see),
  parallel: (see) => a.parallel([see]),
  waterfall: (see) => a.waterfall([see]),
  auto: (see) => a.auto({ see }),
  saga: (see) => a.saga([see]),
  race: (see) => a.race([see]),
  reduce: (see) => a.reduce(secret, see, 0),
  mapStream: (see) => a.mapStream(secret, see).next(),
  up: (see) => a.up([{ up: (_state, context) => see(context) }], { passContext: true })(),
  timeout: (see) => a.timeout(see, 1000),
  limiter: (see) => a.limiter(1)(see),
  queue: (see) => a.queue(see).push(secret),
  cargo: (see) => a.cargo(see, { size: 1 }).push(secret),
  pipe: (see) => a.pipe(() => secret, see)(),
  'pipe with a signal': (see) => a.pipe(() => secret, see)({ signal }),
  wrappers: (see) => a.map(secret, a.withLimit(a.withTimeout(see, 1000), 1)),
  'a drop-in': (see) => a.runParallel([see]),
  'done, with a signal': (see) => a.map(secret, see, { signal }, () => {}),
  retry: (see) => a.retry(see),
  'retry, through a wrapper': (see) => a.retry(a.withTimeout(see, 1000)),
  'retry, with a callback': (see) => a.retry(see, () => {}),
};

describe.each(Object.entries(sources))('the context of %s', (name, call) => {
  const keys = name.startsWith('retry') ? withAttempt : ['signal'];
  async function look(at) {
    let seen: unknown;
    call(async (...args) => {
      seen = at(args.at(-1));
    });
    await flush();
    return seen;
  }

  test.each([
    ['a spread', (context) => ({ ...context })],
    ['a rest pattern', ({ other: _, ...rest }) => rest],
    ['Object.assign', (context) => Object.assign({}, context)],
    ['Object.freeze', (context) => Object.freeze(context)],
    [
      'a copy of its descriptors',
      (context) => Object.create(null, Object.getOwnPropertyDescriptors(context)),
    ],
  ])('keeps its fields through %s', async (_, copy) => {
    const [copied, context] = await look((context) => [copy(context), context]);
    expect(copied.signal).toBeInstanceOf(AbortSignal);
    expect(copied.signal).toBe(context.signal);
    expect(copied.attempt).toBe(keys === withAttempt ? 1 : undefined);
  });

  test('shows nothing else', async () => {
    const shown = await look((context) => ({
      log: inspect(context, { depth: 9 }),
      keys: Reflect.ownKeys({ ...context }),
      json: JSON.stringify({ ...context }),
    }));
    expect(shown.keys).toEqual(keys);
    expect(Object.keys(JSON.parse(shown.json))).toEqual(keys);
    expect(
      shown.log.match(/\w+(?=:)/g).filter((key) => !['Function', 'aborted'].includes(key)),
    ).toEqual(keys);
  });
});
