// The fetch helpers send a copy of a Request that `withRetry` has, so that it can be sent again.

/** Where they find the counts. It is on `globalThis`, because the two packages share no code. */
const COUNTS = /* @__PURE__ */ Symbol.for('asynclets.retriedRequests');

type Global = { [COUNTS]?: WeakMap<object, number> };

/** It reads no property, as an argument may be a proxy that throws on any. */
export const isRequest = (value: unknown): value is Request =>
  typeof value === 'object' && value !== null && 'bodyUsed' in value && 'method' in value;

/** Changes how many running calls of `withRetry` have each of `requests` as an argument. */
export function countRetries(requests: object[], change: 1 | -1): void {
  const global = globalThis as Global;
  for (const request of requests) {
    global[COUNTS] ??= new WeakMap();
    const count = (global[COUNTS].get(request) ?? 0) + change;
    if (count) global[COUNTS].set(request, count);
    else global[COUNTS].delete(request);
  }
}
