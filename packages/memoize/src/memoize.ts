import { Cache, type CacheLimits, type Ttl } from '@asynclets/cache';
import { type Store, stateOf } from '@asynclets/cache/internal';
import {
  type AnyFunction,
  callWrapped,
  checkFunction,
  checkOptions,
  checkReturned,
  checkWrapped,
  type Forward,
  forwarder,
  handOn,
  invalid,
  type Key,
  type Origin,
  originOf,
  signalArgument,
  type TaskContext,
} from '@asynclets/core';
import { endsWithSignal, ownArguments } from './arguments.js';
import { DefaultKeys } from './default-keys.js';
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
   * Makes the key of a call. By default two calls are the same if their `this` and their arguments
   * are, leaving aside a last argument that has only a `signal`.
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
  /** Forgets the call with these arguments, for every `this`. Tells whether it had been remembered. */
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
  checkWrapped('memoize', fn);
  checkOptions('memoize', options, '{ ttl: 60_000, max: 1000 }', KNOWN_OPTIONS);
  const { key, ttl, max, cacheErrors, now } = options ?? {};
  const cache = new Cache({ ttl, max, cacheErrors, now }, 'memoize');
  if (key !== undefined) checkFunction('memoize', 'key', key);
  const store = stateOf<Store<unknown, unknown>>(cache);
  const abortable = new AbortableLoads(store, fn);
  const defaultKeys = new DefaultKeys(store);

  /** The arguments that the default key is made from. */
  const withoutSignal = (args: unknown[]): unknown[] =>
    endsWithSignal(args) ? args.slice(0, -1) : args;

  function keyOf(thisArg: unknown, args: unknown[]): unknown {
    if (!key) return defaultKeys.of(thisArg, withoutSignal(args));
    // A `key` that takes all the arguments as they come must give the same result with a context.
    const dropsContext = originOf(args.at(-1)) && key.length < args.length;
    const id = key.apply(thisArg, dropsContext ? args.slice(0, -1) : args);
    // With a misspelt field of an argument or of `this`, all callers would share one result.
    if (id === undefined && (args.length || /\bthis\b/.test(`${key}`))) {
      invalid('memoize', 'the result of key', 'a key', id);
    }
    return id;
  }

  async function memoized(this: unknown, ...given: unknown[]): Promise<unknown> {
    const args = ownArguments(memoized, given, !!key || fn.length >= given.length);
    const id = keyOf(this, args);
    const last = given.at(-1);
    const context = originOf(last) && (last as TaskContext);
    // Without `key`, an object with more than a signal is part of the key, and its callers share it.
    const signal = key || endsWithSignal(args) ? signalArgument(args)?.signal : undefined;
    if (context && args === given) {
      const forward: Forward = (load, own = context) => {
        const handed = handOn(args, own);
        (originOf(own) as Origin).isFromUser = true;
        // It is marked as our addition, so that a wrapper such as `promisify` can leave it out.
        return callWrapped(load, this, handed, 1);
      };
      return await abortable.get(id, [signal], forward);
    }
    // A context's signal is costly to make, so it is read only if it could help to abort a load.
    if (signal || (context && abortable.has(id))) {
      return await abortable.get(id, [signal, context?.signal], forwarder(memoized, this, args));
    }
    return await cache.get(id, () => checkReturned(fn, given, fn.apply(this, args)));
  }
  return Object.assign(memoized, {
    cache,
    original: fn,
    delete(this: unknown, ...args: unknown[]): boolean {
      const ids = key ? [keyOf(this, args)] : defaultKeys.allOf(withoutSignal(args));
      return ids.filter((id) => cache.delete(id)).length > 0;
    },
    clear: () => cache.clear(),
  });
}
