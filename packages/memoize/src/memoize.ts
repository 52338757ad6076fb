import { Cache, type CacheLimits } from '@asynclets/cache';
import {
  type AnyFunction,
  checkFunction,
  checkOptions,
  type Key,
  type TaskContext,
} from '@asynclets/core';
import { keyOfArguments, ownArguments } from './arguments.js';

const KNOWN_OPTIONS = ['key', 'ttl', 'max', 'cacheErrors'];

/** The options of `memoize`. */
export interface MemoizeOptions<A extends unknown[] = unknown[], This = unknown>
  extends CacheLimits {
  /** Makes the key of a call. By default calls are the same if all their arguments are. */
  key?: ((this: This, ...args: A) => unknown) | undefined;
  /** Remembers failures too. Default `false`. */
  cacheErrors?: boolean | undefined;
}

/** What `memoize` makes of a function that takes `A` and returns `R`. */
export interface Memoized<A extends unknown[], R, This = unknown> {
  /** As a combinator calls it: the function gets only the item. */
  (
    this: This,
    item: [A[0]] extends A ? A[0] : never,
    key: Key,
    context: TaskContext,
  ): Promise<Awaited<R>>;
  (this: This, ...args: A): Promise<Awaited<R>>;
  /** The results. The key of a call with one argument is that argument, unless `key` was given. */
  readonly cache: Cache<unknown, Awaited<R>>;
  /** The function that was memoized. */
  readonly original: (this: This, ...args: A) => R;
  /** Forgets the call with these arguments. Tells whether it had been remembered. */
  delete(...args: A): boolean;
  /** Forgets every call. */
  clear(): void;
}

/**
 * Makes a function that calls `fn` once for each list of arguments. A call in flight is shared, and
 * a failure is forgotten. The index and the context that a combinator adds are dropped.
 *
 * @example
 * let calls = 0;
 * const square = memoize(async (n: number) => { calls++; return n * n; }, { max: 100 });
 * console.log(await map([3, 4, 3], square), calls); // => [ 9, 16, 9 ] 2
 */
export function memoize<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options?: NoInfer<MemoizeOptions<A, This>> | null,
): Memoized<A, R, This>;
export function memoize(fn: AnyFunction, options?: MemoizeOptions | null): unknown {
  checkFunction('memoize', 'fn', fn);
  checkOptions('memoize', options, '{ ttl: 60_000, max: 1000 }', KNOWN_OPTIONS);
  const { key = keyOfArguments, ttl, max, cacheErrors } = options ?? {};
  const cache = new Cache({ ttl, max, cacheErrors }, 'memoize');
  checkFunction('memoize', 'key', key);

  async function memoized(this: unknown, ...given: unknown[]): Promise<unknown> {
    const args = ownArguments(memoized, given);
    return cache.get(key.apply(this, args), () => fn.apply(this, args));
  }
  return Object.assign(memoized, {
    cache,
    original: fn,
    delete(this: unknown, ...args: unknown[]): boolean {
      return cache.delete(key.apply(this, args));
    },
    clear: () => cache.clear(),
  });
}
