// The arguments of `withRetry` that an attempt can use up.
import { findRetried, isOneShot } from '@asynclets/core';

/** True for a Request, an iterator and a stream. It reads no property, as a proxy may throw on any. */
export function canBeReadOnce(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return 'bodyUsed' in value || isOneShot(value);
}

/** Throws if an attempt has read one of `values`. The next would succeed without those items. */
export function checkUnread(values: object[], cause: unknown): void {
  if (!values.some((value) => findRetried(value)?.isRead)) return;
  throw TypeError(
    'withRetry: cannot try again with an iterator or a stream that was read; pass an array',
    {
      cause,
    },
  );
}
