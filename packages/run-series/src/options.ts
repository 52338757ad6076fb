import type { Key, SeriesOptions } from '@asynclets/core';

/** The options of `series` and `runSeries`. */
export interface RunSeriesOptions<T = unknown, K extends Key = Key, This = unknown>
  extends SeriesOptions<T, K> {
  /** The `this` of every task. In `runSeries`, the default is `tasks` itself. */
  thisArg?: This;
}
