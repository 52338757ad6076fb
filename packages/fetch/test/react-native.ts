// Stand-ins for React Native's classes. As there, none has a `Symbol.toStringTag`.
import { vi } from 'vitest';

const { URLSearchParams: StandardParameters } = globalThis;

export class Blob {
  constructor(parts: string[]) {
    this._data = { text: parts.join('') };
  }
}

export class File extends Blob {}

/** It cannot be iterated, and a file in it is an object with a `uri`. */
export class FormData {
  _parts = [];

  append(key, value) {
    this._parts.push([key, value]);
  }

  getParts() {
    return this._parts.map(([fieldName, value]) =>
      typeof value === 'object' ? { ...value, fieldName } : { string: `${value}`, fieldName },
    );
  }
}

export class URLSearchParams {
  constructor(text?: string) {
    this._searchParams = new StandardParameters(text);
  }

  append(key, value) {
    this._searchParams.append(key, value);
  }

  getAll(key) {
    return this._searchParams.getAll(key);
  }

  keys() {
    return this._searchParams.keys();
  }

  toString() {
    return `${this._searchParams}`;
  }

  [Symbol.iterator]() {
    return this._searchParams.entries();
  }
}

export class URL {
  constructor(url: string) {
    this._url = url;
  }

  toString() {
    return this._url;
  }
}

/** It has no `body` property, and a copy of it shares its body. */
export class Request {
  bodyUsed = false;

  constructor(input, init = {}) {
    const base = input instanceof Request ? input : undefined;
    if (base?.bodyUsed) throw TypeError('Already read');
    this.url = base?.url ?? `${input}`;
    this.method = init.method ?? base?.method ?? 'GET';
    this.headers = new Headers(init.headers ?? base?.headers);
    this._bodyInit = init.body ?? base?._bodyInit;
    if (base?._bodyInit && !init.body) base.bodyUsed = true;
  }

  clone() {
    return new Request(this, { body: this._bodyInit });
  }
}

/** What the native side sends. It sends nothing for any other body, even URLSearchParams. */
function nativeBody(body) {
  if (body instanceof Blob) return { blob: body._data.text };
  if (body instanceof FormData) return { parts: body.getParts() };
  return typeof body === 'string' ? body : undefined;
}

/** Installs the stand-ins and a `fetch` that replies with `statuses`. Gives the requests so far. */
export function installReactNative(...statuses: number[]) {
  const sent = [];
  async function fetch(input, init) {
    const { url, headers, _bodyInit } = new Request(input, init);
    sent.push({ url, type: headers.get('content-type'), body: nativeBody(_bodyInit) });
    return { status: statuses.shift() ?? 200, headers: new Headers() };
  }
  const globals = { Blob, File, FormData, URL, URLSearchParams, Request, fetch };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return sent;
}
