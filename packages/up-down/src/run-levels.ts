import type { Plan, Progress, Run, TaskContext, Traits } from '@asynclets/core';
import { execute, ignore } from '@asynclets/core';
import type { Member } from './levels.js';
import type { Direction, UpOptions } from './types.js';

/** The outcome of running the hooks in one direction. */
export interface Passage {
  state: object;
  /** The errors, in the order in which they happened. */
  errors: unknown[];
  /** The systems whose hook succeeded, each with what it adds to the state. */
  finished: Map<Member, object | undefined>;
}

/** Whether `error` only repeats `first`, as when a hook obeys the signal that ended the run. */
function echoes(error: unknown, first: unknown): boolean {
  const { name, cause } = Object(error) as Error;
  return Object.is(error, first) || (name === 'AbortError' && cause === first);
}

/**
 * Gives a new state with the results of `level` merged in, in list order and not as they finished.
 */
function merge({ state, finished }: Passage, level: Member[]): object {
  // With no prototype, `__proto__` is an ordinary key.
  const merged = Object.assign(Object.create(null), state);
  for (const member of level) Object.assign(merged, finished.get(member));
  return { ...merged };
}

/**
 * Calls one hook of each system, level by level, and waits for all that it starts. A failure stops
 * `up`, but not `down`. It never rejects.
 */
export async function runLevels(
  direction: Direction,
  levels: Member[][],
  args: readonly unknown[],
  { limit, concurrency, signal, onProgress, passContext }: UpOptions<object>,
  traits: Traits,
): Promise<Passage> {
  const passage: Passage = { state: {}, errors: [], finished: new Map() };
  let run: Run;
  let depth = 0;
  let unfinished = 0;

  const record = (error: unknown): void => {
    passage.errors.push(error);
    if (direction === 'up') run.fail(error);
  };
  const openLevel = (): void => {
    const level = levels[depth] ?? [];
    unfinished = level.length;
    for (const member of level) run.add(member, member.index);
  };
  const onFinish = (): void => {
    if (--unfinished) return;
    passage.state = merge(passage, levels[depth++] as Member[]);
    openLevel();
  };
  const callHook = async (member: Member, context: TaskContext): Promise<unknown> => {
    const added = passContext ? [passage.state, context] : [passage.state];
    const value = await member.system[direction]?.(...args, ...added);
    // The system counts as up from here on, even if a getter of its result throws.
    passage.finished.set(member, undefined);
    if (typeof value === 'object' && !Array.isArray(value)) {
      passage.finished.set(member, { ...value });
    }
    return value;
  };
  const tell = async (progress: Progress<unknown, number>): Promise<void> => {
    try {
      await onProgress?.(progress);
    } catch (error) {
      record(error);
    }
    onFinish();
  };
  // With `onProgress`, a level is over only once that has finished too.
  const onOutcome = onProgress ? ignore : onFinish;
  const describe = (own: Run): Plan => {
    const first = levels[0] ?? [];
    run = own;
    unfinished = first.length;
    return {
      input: {
        items: [...first],
        keys: first.map(({ index }) => index),
        total: levels.flat().length,
      },
      work: { call: callHook, functionOf: () => callHook },
      itemOf: ({ system }: Member) => system,
      drain: true,
      traits,
      abortAlwaysFails: true,
      onValue: onOutcome,
      onError(error) {
        record(error);
        onOutcome();
      },
      result: ignore,
    };
  };

  try {
    const options = { limit, concurrency, signal, onProgress: onProgress && tell };
    await execute(direction, options, undefined, describe);
  } catch (first) {
    passage.errors = [first, ...passage.errors.filter((error) => !echoes(error, first))];
    // Some systems of the interrupted level may be up, and the rollback needs their state.
    passage.state = merge(passage, levels[depth] ?? []);
  }
  return passage;
}
