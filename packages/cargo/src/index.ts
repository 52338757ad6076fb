export type { Callback, Done, TaskContext } from '@asynclets/core';
export type { PushOptions, QueueEvent, QueueRate } from '@asynclets/queue';
export { callbackCargo } from './callback-cargo.js';
export { cargo, cargo as default } from './cargo.js';
export type { Cargo, CargoOptions } from './types.js';
