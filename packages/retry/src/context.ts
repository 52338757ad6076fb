import type { TaskContext } from '@asynclets/core';

/** What a task of `retry` is given in promise style. */
export interface RetryContext extends TaskContext {
  /** The number of this attempt, from 1. */
  readonly attempt: number;
}
