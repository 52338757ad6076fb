import type { Pool } from '@asynclets/core';

/**
 * Makes a function that gives the pool of a key. A pool is dropped when it is idle.
 *
 * V8 keeps each deleted entry of a `Map` until it rebuilds the table, so deleting and setting one
 * key over and over takes time in proportion to the map's size. An idle key therefore stays, with
 * no pool, until idle keys outnumber busy ones. Objects go in a `WeakMap`, which has no such cost.
 */
export function poolsByKey(createPool: () => Pool): (key: unknown) => Pool {
  const primitives = new Map<unknown, Pool | undefined>();
  const objects = new WeakMap<object, Pool>();
  const busy = new Set<Pool>();

  const open = (key: unknown, isObject: boolean): Pool => {
    const pool = createPool();
    (isObject ? objects : primitives).set(key as object, pool);
    busy.add(pool);
    pool.onIdle = () => {
      busy.delete(pool);
      if (isObject) objects.delete(key as object);
      else primitives.set(key, undefined);
      if (primitives.size <= 2 * busy.size) return;
      for (const [other, itsPool] of primitives) if (!itsPool) primitives.delete(other);
    };
    return pool;
  };
  return (key) => {
    const isObject = Object(key) === key;
    return (isObject ? objects : primitives).get(key as object) ?? open(key, isObject);
  };
}
