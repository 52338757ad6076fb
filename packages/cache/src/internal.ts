// What batch-cache, memoize and debounce build on. It is not part of the public API.
export type { Entry } from './entry.js';
export { SharedCall } from './shared-call.js';
export { attachState, stateOf } from './state.js';
export { Store } from './store.js';
