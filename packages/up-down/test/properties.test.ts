import { getEventListeners } from 'node:events';
import { flush } from '@asynclets/dev/testing';
import { down, up } from '@asynclets/up-down';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';

const turns = fc.nat(2);
const plans = fc.array(
  fc.record({
    rc: fc.constantFrom(-1, 0, 2, 10),
    up: fc.record({ turns, fails: fc.nat(9).map((n) => n === 0) }),
    down: fc.record({ turns, fails: fc.boolean(), aborts: fc.boolean() }),
  }),
  { minLength: 1, maxLength: 6 },
);
const limits = fc.constantFrom(undefined, 1, 2);

/** Systems that log what they do, with one more mishap in the `up` at `position`. */
function createWorld(plans, mishap?, position?) {
  const controller = new AbortController();
  const world = { signal: controller.signal, events: [], errors: [], systems: [] };
  const hook =
    (direction, index, { turns, fails, aborts }) =>
    async (...args) => {
      const note = (what) =>
        world.events.push({ what: `${direction} ${what}`, index, rc: plans[index].rc, args });
      note('starts');
      if (aborts && !world.signal.aborted) {
        // An abort is an error only if it is what ends the way up.
        if (direction === 'up' && !world.errors.length) world.errors.push('aborted');
        controller.abort('aborted');
      }
      for (let turn = 0; turn < turns; turn++) await flush();
      note(fails ? 'fails' : 'ends');
      if (!fails) return { [`${direction}${index}`]: true };
      world.errors.push(`${direction}${index} failed`);
      throw `${direction}${index} failed`;
    };
  world.systems = plans.map((plan, index) => ({
    rc: plan.rc,
    up: hook('up', index, index === position ? { ...plan.up, [mishap]: true } : plan.up),
    down: hook('down', index, plan.down),
  }));
  return world;
}

const only = (events, what) => events.filter((event) => event.what === what);
const indexes = (events) => events.map(({ index }) => index);
const stateOf = (direction, events) =>
  Object.fromEntries(indexes(events).map((index) => [direction + index, true]));
const errorsOf = ({ status, reason }) =>
  status === 'fulfilled' ? [] : (reason.errors ?? [reason]);

/** Levels never overlap, no more than `limit` hooks run, and each sees the earlier levels' state. */
function expectLevels(events, direction, limit = Infinity) {
  const own = events.filter(({ what }) => what.startsWith(direction));
  const levels = own.map(({ rc }) => rc);
  expect(levels).toEqual([...levels].sort((a, b) => (direction === 'up' ? a - b : b - a)));
  let running = 0;
  for (const [at, { what, rc, args }] of own.entries()) {
    running += what.endsWith('starts') ? 1 : -1;
    expect(running).toBeLessThanOrEqual(limit);
    const earlier = only(own.slice(0, at), `${direction} ends`).filter((event) => event.rc !== rc);
    expect(args.at(-1)).toEqual(stateOf(direction, earlier));
  }
  expect(running).toBe(0);
}

async function checkUp(plans, limit, mishap, position) {
  const { systems, signal, events, errors } = createWorld(plans, mishap, position);
  const [outcome] = await Promise.allSettled([up(systems, { signal, limit })('config')]);
  const cameUp = only(events, 'up ends');
  const state = stateOf('up', cameUp);
  expectLevels(events, 'up', limit);
  expectLevels(events, 'down', limit);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  if (!errors.length)
    return expect([outcome.value, events.length]).toEqual([state, plans.length * 2]);

  // An abort in the very tick of a failure may reach the call first.
  const reported = errorsOf(outcome);
  const overtaken = reported[0] === 'aborted' && errors[0] !== 'aborted' && mishap === 'aborts';
  expect(reported).toEqual(overtaken ? ['aborted', ...errors] : errors);

  const wentDown = only(events, 'down starts');
  const inStartingOrder = only(events, 'up starts').filter(({ index }) => state[`up${index}`]);
  expect(indexes(wentDown)).toEqual(indexes(inStartingOrder).reverse());
  for (const { args } of wentDown) expect(args[0]).toEqual(state);
  const directions = events.map(({ what }) => what.split(' ')[0]);
  expect(directions).toEqual([...directions].sort().reverse());
  const failedAt = only(events, 'up fails')[0]?.rc ?? plans[position].rc;
  expect(only(events, 'up starts').filter(({ rc }) => rc > failedAt)).toEqual([]);
}

test('with a failure or an abort at any position, what came up goes down once, in reverse', async () => {
  // An aborted call also prints a failed undo.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const property = fc.asyncProperty(plans, limits, async (plans, limit) => {
    for (let position = 0; position <= plans.length; position++) {
      await checkUp(plans, limit, 'fails', position);
      await checkUp(plans, limit, 'aborts', position);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 150 });
});

test('down reaches every system once, whatever fails or aborts, and loses no error', async () => {
  const property = fc.asyncProperty(plans, limits, async (plans, limit) => {
    const { systems, signal, events, errors } = createWorld(plans);
    const [outcome] = await Promise.allSettled([down(systems, { signal, limit })()]);
    expectLevels(events, 'down', limit);
    expect(indexes(only(events, 'down starts')).sort()).toEqual([...plans.keys()]);
    expect(errorsOf(outcome)).toEqual(errors);
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});
