// What @asynclets/cargo builds on. It is not a public API.
export { queueFace } from './face.js';
export { QUEUE_OPTIONS } from './options.js';
export { QueuePool } from './queue-pool.js';
export { warnOnSet } from './warn-on-set.js';
