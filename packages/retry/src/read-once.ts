// The arguments of `withRetry` that an attempt can use up.
import { addRetried, isStream, looksLikeIterator, type Retried } from '@asynclets/core';

/** True for a Request, an iterator and a stream. */
export function canBeReadOnce(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return 'bodyUsed' in value || looksLikeIterator(value) || isStream(value);
}

export interface ReadOnce extends Retried {
  /** Hears of a failure that is about to be retried. It throws if another attempt would be of no use. */
  onRetry(error: unknown): void;
}

/** Refuses a second read of `value`, which would succeed without the items that the first one took. */
export function guardReading(value: object): ReadOnce {
  let isRead = false;
  let refusal: Error | undefined;
  return addRetried<ReadOnce>(value, {
    calls: 0,
    onRead() {
      if (refusal) throw refusal;
      isRead = true;
    },
    onRetry(cause) {
      if (refusal && cause === refusal) throw refusal;
      if (!isRead) return;
      refusal ??= TypeError(
        'withRetry: cannot try again with an iterator or a stream that was read; pass an array',
        { cause },
      );
    },
  });
}
