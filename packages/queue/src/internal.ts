// What @asynclets/cargo builds on. It is not a public API.
export { queueFace } from './face.js';
export { QUEUE_OPTIONS, QueuePool } from './queue-pool.js';
