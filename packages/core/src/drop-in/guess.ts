// With no callback, a drop-in cannot know whether a task will call `done` or return its result.

import { Scheduler } from '../run/scheduler.js';
import type { ContextFields } from '../task/context.js';
import { DoneStyleTask } from '../task/done-style.js';
import type { ResultPromise } from '../task/result-promise.js';
import { maySeeDone } from '../task/sees-done.js';
import { type CallState, type Task, TaskState } from '../task/task.js';
import type { Work } from '../task/work.js';
import type { Style } from '../types/signatures.js';
import { ignore, isThenable } from '../values.js';

/**
 * A task that gets `done` and a context in one. It finishes with a promise that it returns, unless
 * it declares that parameter and does not read `signal`. It finishes with any other value only if it
 * cannot have seen `done`.
 */
export class EitherStyleTask<Item = unknown> extends DoneStyleTask<Item> {
  static override readonly style: Style = 'either';

  override get(fields: ContextFields, key: PropertyKey): unknown {
    if (key === 'signal') this.expectsDone = false;
    return super.get(fields, key);
  }

  protected override onReturn(returned: unknown, work: Work<Item>): Promise<unknown> | undefined {
    if (isThenable(returned)) return super.onReturn(returned, work);
    if (this.state !== TaskState.Running) return undefined;
    const count = work.argumentsBeforeDone?.(this.item) ?? 0;
    if (!maySeeDone(work.functionOf(this.item), count))
      this.end(TaskState.Returned, false, returned);
    return undefined;
  }
}

/** A run whose tasks may use `done` although the call returns a promise. */
export class GuessingScheduler extends Scheduler {
  override onLateError(task: Task, error: unknown): CallState {
    if (this.isOpen && task.state === TaskState.CalledDone) this.allowIgnoring();
    return super.onLateError(task, error);
  }

  /** Code that uses `done` may well ignore the call's promise, and must not crash when that rejects. */
  protected allowIgnoring(): void {
    (this.receiver as Partial<ResultPromise>).promise?.catch(ignore);
  }
}

export const createGuessingRun = (name: string, result: ResultPromise): Scheduler =>
  new GuessingScheduler(name, EitherStyleTask, result);
