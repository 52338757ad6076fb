import type { Key, Options } from '@asynclets/core';

/** The options of `parallel` and `runParallel`. */
export interface RunParallelOptions<T = unknown, K extends Key = Key, This = unknown>
  extends Options<T, K> {
  /** The `this` of every task. In `runParallel`, the tasks of an object get that object by default. */
  thisArg?: This;
}
