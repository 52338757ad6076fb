import { invalid, openerOf } from '@asynclets/core';

/** Throws unless `items` is an iterable or an async one, and tells which. It opens nothing. */
export function checkIterable(name: string, items: unknown): 'sync' | 'async' {
  const open = openerOf(items) ?? invalid(name, 'items', 'an iterable', items);
  const isSync = open === (items as Iterable<unknown>)[Symbol.iterator];
  return isSync && !(Symbol.asyncIterator in (items as object)) ? 'sync' : 'async';
}
