import type {
  Items,
  KeyOf,
  ListOrPlain,
  Plain,
  PlainRecord,
  RecordKey,
  TaskContext,
  WithValues,
} from '@asynclets/core';
import { invalid, isPlainObject, listItems } from '@asynclets/core';
import { race } from '@asynclets/race';
import { type AnyFetchOptions, commonOptions, fetcher, hasMethod } from './many.js';
import { showArgument } from './redact.js';
import type {
  FetchFormat,
  FetchInput,
  FetchOptions,
  FetchResult,
  GlobalDocument,
} from './types.js';

/**
 * Fetches each URL, and gives the first reply to arrive in full. If a request fails before that,
 * the call fails. The other requests are disconnected.
 *
 * @example
 * const version = await fetchRace(['data:,1.4', 'data:,1.4'], { as: 'text' });
 * console.log(version); // => 1.4
 */
export function fetchRace<F extends FetchFormat = 'response', D = GlobalDocument>(
  urls: Iterable<FetchInput> & object,
  options?: FetchOptions<F, D, number> | null,
): Promise<FetchResult<F, NoInfer<D>>>;
/** Races the values of an object, and gives an object with the winner's key alone. */
export function fetchRace<
  O extends Record<keyof O, FetchInput>,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: O & object & Plain<O>,
  options?: FetchOptions<F, D, KeyOf<O>> | null,
): Promise<Partial<WithValues<O, FetchResult<F, NoInfer<D>>>>>;
/** The same for a `Record<K, string>` in generic code. */
export function fetchRace<
  K extends PropertyKey,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: PlainRecord<K, FetchInput>,
  options?: FetchOptions<F, D, RecordKey<K>> | null,
): Promise<Partial<Record<K, FetchResult<F, NoInfer<D>>>>>;
// The compiler explains a mistake by this overload, so it takes both shapes.
/** The same for URLs that may be either a list or an object. */
export function fetchRace<
  U extends (Iterable<FetchInput> & object) | Record<string, FetchInput>,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: U & ListOrPlain<U>,
  options?: FetchOptions<F, D> | null,
): Promise<
  U extends Items<unknown>
    ? FetchResult<F, NoInfer<D>>
    : Partial<WithValues<U, FetchResult<F, NoInfer<D>>>>
>;
export async function fetchRace(urls: object, options?: object | null): Promise<unknown> {
  const fetchOne = fetcher('fetchRace', options as AnyFetchOptions);
  const taskFor = (url: unknown) => (context: TaskContext) => fetchOne(url as FetchInput, context);
  const isList = hasMethod(urls, Symbol.iterator);
  if (!isList && !isPlainObject(urls)) {
    invalid('fetchRace', 'urls', 'a synchronous iterable or a plain object', showArgument(urls));
  }
  const tasks = isList
    ? listItems('fetchRace', urls as Iterable<unknown>).map(taskFor)
    : Object.fromEntries(Object.entries(urls).map(([key, url]) => [key, taskFor(url)]));
  if (!Object.keys(tasks).length) {
    invalid('fetchRace', 'the number of urls', 'at least 1', 0, 'number');
  }
  return race(tasks, commonOptions(options));
}
