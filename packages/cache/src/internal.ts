// What batch-cache and memoize build on. It is not part of the public API.
export type { Entry } from './entry.js';
export { attachState, stateOf } from './state.js';
export { Store } from './store.js';
