import {
  checkFunction,
  execute,
  isThenable,
  type Plan,
  type Run,
  readInput,
  SERIES_OPTIONS,
} from '@asynclets/core';
import { asap } from '@asynclets/sleep';
import type { LoopOptions } from './types.js';

/** How many milliseconds a loop goes on before it lets timers and I/O run. */
const TIME_SLICE = 10;

/** What tells the loops apart. */
export interface LoopKind {
  name: string;
  /** The answer of the test that ends the loop. */
  endsOn: boolean;
  /** The first round needs no test. */
  bodyFirst?: boolean;
}

type Round = IteratorResult<undefined> | Promise<IteratorResult<undefined>>;

/**
 * Runs `body` as a series of tasks, one for each round. Their input is an iterator whose `next()`
 * calls `test`.
 */
export function loop(
  { name, endsOn, bodyFirst }: LoopKind,
  test: unknown,
  body: unknown,
  options: unknown,
  callback: unknown,
): unknown {
  const describe = (run: Run, given: LoopOptions | null | undefined): Plan => {
    checkFunction(name, 'test', test);
    checkFunction(name, 'body', body);
    let last = given?.initial;
    let skipsTest = bodyFirst;
    let closed = false;
    let sliceEnd = performance.now() + TIME_SLICE;

    const toRound = (answer: unknown) => ({ done: !!answer === endsOn, value: undefined });
    const ask = (): Round => {
      const answer = skipsTest ? !endsOn : test(last);
      skipsTest = false;
      return isThenable(answer) ? Promise.resolve(answer).then(toRound) : toRound(answer);
    };
    const askNextTurn = async (): Promise<IteratorResult<undefined>> => {
      await new Promise<void>((resolve) => asap(resolve));
      sliceEnd = performance.now() + TIME_SLICE;
      return closed ? toRound(endsOn) : ask();
    };
    const rounds = {
      // The first round ignores the time slice, so that it always starts before the call returns.
      next: ask,
      return() {
        closed = true;
      },
    };
    const askInTime = (): Round => (performance.now() < sliceEnd ? ask() : askNextTurn());

    const givesLast = run.style === 'promise';
    return {
      input: readInput(name, 'rounds', { [Symbol.asyncIterator]: () => rounds }),
      work: {
        call: (_round, handle) => (givesLast ? body(last, handle) : body(handle)),
        functionOf: () => body,
      },
      limit: 1,
      onValue(value) {
        last = value;
        rounds.next = askInTime;
      },
      result: () => last,
    };
  };
  return execute(name, options, callback, describe, [...SERIES_OPTIONS, 'initial']);
}
