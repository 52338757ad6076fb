import { checkOptions } from '@asynclets/core';
import { showArgument } from './redact.js';
import { isRequest } from './request-object.js';
import type { FetchInit } from './types.js';

/** The options of other HTTP clients that `fetch` would ignore, and what to write instead. */
const INSTEAD: [names: string[], advice: string][] = [
  [
    ['params', 'query', 'searchParams', 'qs'],
    'Put the query in the URL or, for GET, pass it as body',
  ],
  [['data', 'form', 'formData'], 'Pass it as json or body'],
  [['baseURL', 'baseUrl', 'prefixUrl'], 'Pass new URL(path, base) as the URL'],
  [['retry', 'retries'], 'Wrap the call in retry or withRetry'],
  [['auth'], 'Send an Authorization header'],
];

/** Checks `init`. A key that we do not know goes to `fetch`, as each platform has options of its own. */
export function checkInit(name: string, init: FetchInit | null | undefined): void {
  if (init == null || isRequest(init)) return;
  // Unlike our other functions, `fetch` allows `signal: null`.
  const options = init.signal === null ? { ...init, signal: undefined } : showArgument(init);
  checkOptions(name, options, '{ method, signal }', Object.keys(Object(options)));
  for (const [names, advice] of INSTEAD) {
    const key = names.find((other) => Reflect.get(init, other) !== undefined);
    if (key) throw TypeError(`${name}: unknown option "${key}". ${advice}.`);
  }
}
