import { Cache, type CacheLimits, type Ttl } from '@asynclets/cache';
import { type Store, stateOf } from '@asynclets/cache/internal';
import {
  type AnyFunction,
  callWith,
  checkFunction,
  checkOptions,
  type Forward,
  forwarder,
  handOn,
  type Key,
  originOf,
  signalArgument,
  type TaskContext,
  warnOnce,
} from '@asynclets/core';
import { keyOfArguments, ownArguments } from './arguments.js';
import { AbortableLoads } from './signals.js';

const KNOWN_OPTIONS = ['key', 'ttl', 'max', 'cacheErrors', 'now'];

/** The options of `memoize`. `Lifetime` is the type of `ttl`, which may also be a `Ttl` function. */
export interface MemoizeOptions<A extends unknown[] = unknown[], This = unknown, Lifetime = number>
  extends Pick<CacheLimits, 'max'> {
  /** Milliseconds to keep a result, or a function of the result that gives them. Default `Infinity`. */
  ttl?: Lifetime | undefined;
  /** The clock for `ttl`, in milliseconds, such as `Date.now`. By default `performance.now()`. */
  now?: (() => number) | undefined;
  /**
   * Makes the key of a call. By default two calls are the same if all their arguments are. With
   * this option, each caller can pass its own `{ signal }`, or a context, as the last argument.
   */
  key?: ((this: This, ...args: A) => unknown) | undefined;
  /** Remembers failures too. Default `false`. */
  cacheErrors?: boolean | undefined;
}

/** What `memoize` makes of a function that takes `A` and returns `R`. */
export interface Memoized<A extends unknown[], R, This = unknown> {
  /** When a combinator such as `map` calls it, `fn` gets only the item. */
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
 * Makes a function that calls `fn` once for each list of arguments. Callers share a call that is
 * running, and a failure is not remembered. The index and the context that a combinator adds are
 * not passed to `fn`.
 *
 * @example
 * let calls = 0;
 * const square = memoize(async (n: number) => { calls++; return n * n; }, { max: 100 });
 * console.log(await map([3, 4, 3], square), calls); // => [ 9, 16, 9 ] 2
 */
export function memoize<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options?: NoInfer<MemoizeOptions<A, This, Ttl<Awaited<R>>>> | null,
): Memoized<A, R, This>;
export function memoize(
  fn: AnyFunction,
  options?: MemoizeOptions<unknown[], unknown, Ttl<unknown>> | null,
): unknown {
  checkFunction('memoize', 'fn', fn);
  checkOptions('memoize', options, '{ ttl: 60_000, max: 1000 }', KNOWN_OPTIONS);
  const { key = keyOfArguments, ttl, max, cacheErrors, now } = options ?? {};
  const cache = new Cache({ ttl, max, cacheErrors, now }, 'memoize');
  checkFunction('memoize', 'key', key);
  const abortable = new AbortableLoads(stateOf<Store<unknown, unknown>>(cache), fn);
  const hasKey = key !== keyOfArguments;

  async function memoized(this: unknown, ...given: unknown[]): Promise<unknown> {
    const args = ownArguments(memoized, given, hasKey);
    const last = given.at(-1);
    const context = originOf(last) && (last as TaskContext);
    const isOwnContext = context && args === given;
    // A `key` that takes all the arguments as they come must give the same result with a context.
    const id = key.apply(this, isOwnContext && key.length < args.length ? args.slice(0, -1) : args);
    if (id === undefined && args.length && hasKey) {
      warnOnce('memoize: key returned undefined, so all such calls share one result. Check key.');
    }
    // Without `key`, an object with a signal is part of the key, so its callers share that signal.
    const signal = hasKey ? signalArgument(args)?.signal : undefined;
    if (isOwnContext) {
      // It is marked as our addition, so that a wrapper such as `promisify` can leave it out.
      const forward: Forward = (load, own) => callWith(load, this, handOn(args, own ?? context), 1);
      return await abortable.get(id, [signal], forward);
    }
    // A context's signal is costly to make, so it is read only if it could help to abort a load.
    if (signal || (context && abortable.has(id))) {
      return await abortable.get(id, [signal, context?.signal], forwarder(memoized, this, args));
    }
    return await cache.get(id, () => fn.apply(this, args));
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
