// What @asynclets/cargo builds on. It is not a public API.
export { createQueueApi } from './api.js';
export { QUEUE_OPTIONS } from './options.js';
export { QueuePool } from './queue-pool.js';
