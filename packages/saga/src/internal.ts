// What @asynclets/up-down builds on. It is not a public API.
export { Rollback } from './rollback.js';
