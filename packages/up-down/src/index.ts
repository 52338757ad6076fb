export type { Options, Progress } from '@asynclets/core';
export { down } from './down.js';
export { ref } from './ref.js';
export type { DownOptions, SystemsState, UpDownSystem, UpOptions } from './types.js';
export { up, up as default } from './up.js';
