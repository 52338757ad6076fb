import { type DropIn, OPTIONS } from '@asynclets/core';

export const runParallelDropIn = (): DropIn => ({
  name: 'runParallel',
  instead: 'parallel',
  eager: false,
  known: [...OPTIONS, 'thisArg'],
});
