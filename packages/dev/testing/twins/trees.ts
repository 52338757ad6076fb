// Runs a random tree of calls from one library, and records what its leaves and its calls do. The
// two entries take different numbers of microtasks, so a call's outcome goes to its parent only
// when all have run, and one outcome at a time.
import fc from 'fast-check';
import { vi } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';
import { describe, waiterOf } from './promises.js';

interface Node {
  kind: string;
  limit: number;
  children: Node[];
}

const runItem = (task, _index, context) => task(context);
const onItems = (name) => (library, tasks, context, limit) =>
  library[name](tasks, runItem, { ...context, limit });
const onTasks = (name) => (library, tasks, context, limit) =>
  library[name](tasks, { ...context, limit });

/** Each makes one call. `lock` is the node's limiter, which all the calls of that node share. */
const kinds = {
  ...Object.fromEntries(['filter', 'reject'].map((name) => [name, onItems(name)])),
  ...Object.fromEntries(['parallel', 'race', 'any'].map((name) => [name, onTasks(name)])),
  map: (library, [task], context, concurrency) =>
    library.map([task, task, task], runItem, { ...context, concurrency }),
  series: (library, tasks, context) => library.series(tasks, context),
  waterfall: (library, tasks, context) =>
    library.waterfall(
      tasks.map((task) => (_value, own) => task(own)),
      context,
    ),
  timeout: (library, [task], context) => library.timeout(task, 7, context),
  'timeout on a promise': (library, [task], context) => library.timeout(task(context), 7, context),
  retry: (library, [task], context) =>
    library.retry(task, { ...context, attempts: 2, delay: () => 2 }),
  limiter: (_library, [task], context, _limit, lock) => lock(task, context),
  sleep: (library, [task], context) => library.sleep(3, context).then(() => task(context)),
  debounce: (library, [task], context) => library.debounce(() => task(context), 1)(),
};

const leaf = fc.constant({ kind: 'leaf', limit: 1, children: [] });

function trees(depth: number): fc.Arbitrary<Node> {
  if (!depth) return leaf;
  const child = trees(depth - 1);
  return fc.record({
    kind: fc.constantFrom(...Object.keys(kinds), 'limiter', 'limiter', 'race', 'map'),
    limit: fc.constantFrom(1, 1, 2, 3),
    children: fc.array(fc.oneof(leaf, child, child, child), { minLength: 1, maxLength: 3 }),
  });
}

export const programs = fc.record({
  tree: trees(4),
  /** The root is a step of a saga, and so has an owner that waits. */
  isInSaga: fc.boolean(),
  steps: fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.record({ pick: fc.nat(6), fails: fc.boolean() }) },
      { weight: 3, arbitrary: fc.constant('tick') },
      { weight: 1, arbitrary: fc.constant('abort') },
    ),
    { maxLength: 20, size: 'max' },
  ),
});

export type Program = typeof programs extends fc.Arbitrary<infer P> ? P : never;

/** The log of `program`, with its calls made from `library`. It needs fake timers. */
export async function trace(library, saga, { tree, isInSaga, steps }: Program): Promise<unknown[]> {
  const controller = new AbortController();
  const log: unknown[] = [];
  /** What has happened in this step, in an order that may differ between the entries. */
  let events: string[] = [];
  const running = new Map<string, (fails: boolean) => void>();
  /** The calls that have settled, and whose parents have not been told. */
  const held = new Map<string, () => void>();

  function runLeaf(id: string, { signal }): Promise<unknown> {
    events.push(`${id} starts, aborted: ${signal.aborted}, waiter: ${waiterOf(signal)}`);
    signal.addEventListener('abort', () => events.push(`${id} is aborted`));
    return new Promise((resolve, reject) => {
      running.set(id, (fails) => {
        running.delete(id);
        (fails ? reject : resolve)(id);
      });
    });
  }

  function taskFor({ kind, limit, children }: Node, path: string) {
    const tasks = children.map((child, index) => taskFor(child, `${path}.${index}`));
    const lock = library.limiter(limit);
    let calls = 0;
    return async (context) => {
      const id = `${path} #${++calls}`;
      if (kind === 'leaf') return runLeaf(id, context);
      try {
        const value = await kinds[kind](library, tasks, context, limit, lock);
        events.push(`${id} gives ${JSON.stringify(value)}`);
        return value;
      } catch (error) {
        events.push(`${id} fails with ${describe(error)}`);
        throw error;
      } finally {
        await new Promise<void>((resolve) => held.set(id, resolve));
      }
    };
  }

  async function perform(step?): Promise<void> {
    const ids = [...running.keys()].sort();
    if (step === 'abort') controller.abort('abort');
    else if (step === 'tick') await vi.advanceTimersToNextTimerAsync();
    else if (step && ids.length) running.get(ids[step.pick % ids.length])(step.fails);
    await flush();
    while (held.size) {
      const [id] = [...held.keys()].sort();
      held.get(id)();
      held.delete(id);
      await flush();
    }
    log.push({ events: events.sort(), timers: vi.getTimerCount() });
    events = [];
  }

  const strays = await catchStrays(async () => {
    const up = taskFor(tree, 'root');
    const { signal } = controller;
    const down = () => void events.push('undone');
    (isInSaga ? saga([{ up, down }], { signal }) : up({ signal })).catch(() => {});
    await perform();
    for (const step of steps) await perform(step);
  });
  vi.clearAllTimers();
  return [...log, strays];
}
