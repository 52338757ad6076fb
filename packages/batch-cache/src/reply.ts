// Reads what a loader gave, and matches it to the keys that were asked for.
import type { Entry, Store } from '@asynclets/cache/internal';
import { invalid, listItems } from '@asynclets/core';
import type { BatchList } from './options.js';

export const NAME = 'BatchCache';

const REPLY = 'the result of loadMany';

export function readList<T>(argument: string, list: BatchList<T>): T[] {
  if (typeof list !== 'object' || !list?.[Symbol.iterator]) {
    invalid(NAME, argument, 'an iterable', list);
  }
  return listItems(NAME, list);
}

/** The values in a reply, and the key of each. */
export function readKeyed<K, V>(
  argument: string,
  reply: BatchList<unknown>,
  keyOf: (value: V) => K,
): { keys: K[]; values: V[] } {
  const values = readList(argument, reply).filter((value) => value != null) as V[];
  const keys = values.map((value) => {
    const key = keyOf(value);
    // A wrong field, or a `Map` as the reply, would otherwise have every key cached as absent.
    if (key === undefined) invalid(NAME, 'the result of keyOf', 'a key', key);
    return key;
  });
  return { keys, values };
}

/** The results of a reply that must have one for each of `count` keys. */
export function matchByPosition(reply: BatchList<unknown>, count: number): unknown[] {
  // A `Map` of the right size would otherwise give each key a pair as its value.
  if (reply instanceof Map) invalid(NAME, REPLY, 'a list in the order of the keys', reply);
  const results = readList(REPLY, reply);
  if (results.length !== count) {
    invalid(NAME, `the length of ${REPLY}`, `${count}, one for each key`, results.length);
  }
  return results;
}

/** The value of each entry of `batch`, by position, from a reply in any order. */
export function matchByKey<K, V>(
  reply: BatchList<unknown>,
  batch: Entry<K>[],
  keyOf: (value: V) => K,
  store: Store<K, V | undefined>,
): unknown[] {
  const { keys, values } = readKeyed(REPLY, reply, keyOf);
  const ids = keys.map((key) => store.settings.idOf(key));
  // Many replies are whole and in order already, and those need no `Map`.
  if (ids.length === batch.length && ids.every((id, index) => id === batch[index]?.id))
    return values;

  const byId = new Map<unknown, V | undefined>();
  for (const { id } of batch) byId.set(id, undefined);
  ids.forEach((id, index) => {
    if (byId.has(id)) byId.set(id, values[index]);
    else if (Object(id) === id && !store.find(id)) refuseObject(id, !!store.settings.cacheKey);
  });
  let byText: Map<string | undefined, unknown> | undefined;
  return batch.map(({ id }) => {
    const value = byId.get(id);
    if (value !== undefined) return value;
    byText ??= new Map(ids.map((other) => [textOf(other), other]));
    const text = textOf(id);
    return text !== undefined && byText.has(text) ? refuseType(id, byText.get(text)) : undefined;
  });
}

/** The text that a primitive id shares with the same id of another type, such as `'1'` with `1`. */
const textOf = (id: unknown): string | undefined =>
  ['string', 'number', 'bigint'].includes(typeof id) ? String(id) : undefined;

/** Fails only the key that would otherwise be cached as missing. */
function refuseType(asked: unknown, given: unknown): Promise<never> {
  const show = (id: unknown): string =>
    `the ${typeof id} ${typeof id === 'string' ? `"${id}"` : id}`;
  const advice = 'Give them one type, or compare them with cacheKey: String';
  return Promise.reject(
    TypeError(`${NAME}: the key is ${show(asked)}, but keyOf gave ${show(given)}. ${advice}.`),
  );
}

/** An object that matches no key is most likely a copy of one, whose value would be lost. */
function refuseObject(id: unknown, hasCacheKey: boolean): never {
  return hasCacheKey
    ? invalid(NAME, 'the result of cacheKey', 'a primitive, or the same object each time', id)
    : invalid(NAME, 'the result of keyOf', 'one of the keys, unless cacheKey compares them', id);
}

/** The tag finds an error from another realm, such as one from Node's own modules under Jest. */
export const isError = (value: unknown): boolean =>
  typeof value === 'object' &&
  (value instanceof Error || Object.prototype.toString.call(value) === '[object Error]');
