import { invalid, openerOf } from '@asynclets/core';

/** Throws unless `items` is an iterable or an async one. It opens nothing. */
export function checkIterable(name: string, items: unknown): void {
  if (!openerOf(items)) invalid(name, 'items', 'an iterable', items);
}
