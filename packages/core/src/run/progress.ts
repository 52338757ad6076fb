import type { Key, Progress } from '../types/public.js';

/** Tells `onProgress` of one task, and returns what it returned. */
export type TellProgress = (
  key: Key,
  failed: boolean,
  outcome: unknown,
  total: number | undefined,
) => unknown;

export function trackProgress(onProgress: (progress: Progress) => unknown): TellProgress {
  let completed = 0;
  let failures = 0;
  return (key, failed, outcome, total) =>
    onProgress({
      key,
      ...(failed
        ? { status: 'rejected', reason: outcome }
        : { status: 'fulfilled', value: outcome }),
      completed: ++completed,
      failed: failed ? ++failures : failures,
      total,
    });
}
