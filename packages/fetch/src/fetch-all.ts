import type {
  Items,
  KeyOf,
  ListAndRecord,
  ListOrPlain,
  OnlyAny,
  Plain,
  PlainRecord,
  RecordKey,
  Untyped,
  WithValues,
} from '@asynclets/core';
import { invalid, isPlainObject } from '@asynclets/core';
import { map } from '@asynclets/map';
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
 * Fetches each URL, and gives the replies in input order, read as `options.as` says. The first
 * failure ends the call and disconnects the other requests.
 *
 * @example
 * const sizes = await fetchAll(['data:,12', 'data:,30'], { as: 'integer', limit: 4 });
 * console.log(sizes); // => [ 12, 30 ]
 */
export function fetchAll<F extends FetchFormat = 'response', D = GlobalDocument>(
  urls: Items<FetchInput | PromiseLike<FetchInput>>,
  options?: FetchOptions<F, D, number> | null,
): Promise<FetchResult<F, NoInfer<D>>[]>;
/** The same for URLs of type `any`, which may be a list or an object. */
export function fetchAll<U, F extends FetchFormat = 'response', D = GlobalDocument>(
  urls: OnlyAny<U>,
  options?: FetchOptions<F, D, Untyped> | null,
): Promise<ListAndRecord<FetchResult<F, NoInfer<D>>>>;
/** Fetches each value of an object, and gives an object with the same keys. */
export function fetchAll<
  O extends Record<keyof O, FetchInput | PromiseLike<FetchInput>>,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: O & object & Plain<O>,
  options?: FetchOptions<F, D, KeyOf<O>> | null,
): Promise<WithValues<O, FetchResult<F, NoInfer<D>>>>;
/** The same for a `Record<K, string>` in generic code. */
export function fetchAll<
  K extends PropertyKey,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: PlainRecord<K, FetchInput | PromiseLike<FetchInput>>,
  options?: FetchOptions<F, D, RecordKey<K>> | null,
): Promise<Record<K, FetchResult<F, NoInfer<D>>>>;
// The compiler explains a mistake by this overload, so it takes both shapes.
/** The same for URLs that may be either a list or an object. */
export function fetchAll<
  U extends
    | Items<FetchInput | PromiseLike<FetchInput>>
    | Record<string, FetchInput | PromiseLike<FetchInput>>,
  F extends FetchFormat = 'response',
  D = GlobalDocument,
>(
  urls: U & ListOrPlain<U>,
  options?: FetchOptions<F, D> | null,
): Promise<
  U extends Items<unknown>
    ? FetchResult<F, NoInfer<D>>[]
    : WithValues<U, FetchResult<F, NoInfer<D>>>
>;
export async function fetchAll(urls: object, options?: object | null): Promise<unknown> {
  const fetchOne = fetcher('fetchAll', options as AnyFetchOptions);
  if (!hasMethod(urls, Symbol.iterator, Symbol.asyncIterator, 'getReader')) {
    if (!isPlainObject(urls))
      invalid('fetchAll', 'urls', 'an iterable or a plain object', showArgument(urls));
  }
  return map(
    urls as Items<FetchInput>,
    (url, _, context) => fetchOne(url, context),
    commonOptions(options),
  );
}
