export type { ItemFunction, Items, Options, Progress, TaskContext } from '@asynclets/core';
export { type MapStreamOptions, mapStream, mapStream as default } from './map-stream.js';
