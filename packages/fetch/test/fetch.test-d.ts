import {
  fetchAll,
  fetchHtml,
  fetchInteger,
  fetchJson,
  fetchRace,
  fetchXml,
  request,
} from '@asynclets/fetch';
import { withRetry } from '@asynclets/retry';
import { withTimeout } from '@asynclets/timeout';
import { expectTypeOf, test } from 'vitest';

interface Mirrors {
  near: string;
  far: URL;
}
declare const mirrors: Mirrors;
declare class OwnParser {
  parseFromString(text: string, type: string): { own: true };
}

test('can be wrapped', async () => {
  expectTypeOf(await withRetry(withTimeout(fetchJson, 100))('')).toBeUnknown();
  expectTypeOf(await withRetry(fetchJson<number[]>)('')).toEqualTypeOf<number[]>();
  expectTypeOf(await withRetry(fetchHtml)('')).toEqualTypeOf<Document>();
});

test('gives what was asked for, and never any', async () => {
  expectTypeOf(await request(new URL('a:b'), { body: mirrors })).toEqualTypeOf<Response>();
  expectTypeOf(await fetchJson('')).toBeUnknown();
  expectTypeOf(await fetchJson<number[]>('')).toEqualTypeOf<number[]>();
  expectTypeOf(await fetchInteger('', {} as RequestInit)).toBeNumber();
  expectTypeOf(await fetchHtml('')).toEqualTypeOf<Document>();
  expectTypeOf(await fetchXml('', { DOMParser })).toEqualTypeOf<Document>();
  expectTypeOf(await fetchXml('', { DOMParser: OwnParser })).toEqualTypeOf<{ own: true }>();
});

test('follows `as` and the shape of the input', async () => {
  expectTypeOf(await fetchAll([''])).toEqualTypeOf<Response[]>();
  expectTypeOf(await fetchAll(new Set(['']), { as: 'json' })).toEqualTypeOf<unknown[]>();
  expectTypeOf(await fetchAll(mirrors, { as: 'text' })).toEqualTypeOf<{
    near: string;
    far: string;
  }>();
  expectTypeOf(await fetchRace([''], { as: 'xml', init: { DOMParser: OwnParser } })).toEqualTypeOf<{
    own: true;
  }>();
  expectTypeOf((await fetchRace(mirrors)).far).toEqualTypeOf<Response | undefined>();
  fetchAll([''], {
    as: 'boolean',
    onProgress: (each) => each.status === 'fulfilled' && expectTypeOf(each.value).toBeBoolean(),
  });
});

test('refuses mistakes', async () => {
  // @ts-expect-error: the result's type does not come from where it is put
  (await fetchXml('')) satisfies string;
  // @ts-expect-error: nor does that of JSON
  (await fetchJson('')) satisfies string;
  // @ts-expect-error: one URL, not a list
  fetchAll('');
  // @ts-expect-error: not URLs
  fetchRace({ a: 1 });
  // @ts-expect-error: no such format
  fetchAll([''], { as: 'csv' });
  // @ts-expect-error: belongs in init
  fetchAll([''], { headers: {} });
  // @ts-expect-error: request does not read the body
  request('', { maxBytes: 1 });
});

test('json takes any value, and belongs in init', () => {
  request('', { method: 'POST', json: null });
  fetchJson('', { method: 'POST', json: [{ id: 1 }] });
  fetchRace([''], { init: { method: 'POST', json: 0 } });
  request('', new Request(''));
  // @ts-expect-error: belongs in init
  fetchAll([''], { json: {} });
});
