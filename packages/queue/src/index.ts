export type { Callback, Done, TaskContext } from '@asynclets/core';
export { callbackQueue } from './callback-queue.js';
export { queue, queue as default } from './queue.js';
export type { PushOptions, Queue, QueueEvent, QueueOptions, QueueRate } from './types.js';
