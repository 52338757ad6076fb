export { type Debounced, type DebounceOptions, debounce, debounce as default } from './debounce.js';
