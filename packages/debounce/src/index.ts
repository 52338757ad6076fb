export { debounce, debounce as default } from './debounce.js';
export type { Debounced, DebounceOptions } from './types.js';
