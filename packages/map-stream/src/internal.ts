// What @asynclets/batch builds on. It is not a public API.
export { checkIterable } from './check-iterable.js';
export { executeStream } from './stream.js';
