import type { Key, Progress } from '../types/public.js';

/** Tells `onProgress` of one task, and returns what it returned. */
export type TellProgress = (
  key: Key,
  item: unknown,
  failed: boolean,
  outcome: unknown,
  total: number | undefined,
) => unknown;

export function trackProgress(onProgress: (progress: Progress) => unknown): TellProgress {
  let completed = 0;
  let failures = 0;
  return (key, item, failed, outcome, total) => {
    const progress = {
      key,
      ...(failed
        ? { status: 'rejected', reason: outcome }
        : { status: 'fulfilled', value: outcome }),
      completed: ++completed,
      failed: failed ? ++failures : failures,
      total,
    };
    return onProgress(Object.defineProperty(progress, 'item', { value: item }) as Progress);
  };
}
