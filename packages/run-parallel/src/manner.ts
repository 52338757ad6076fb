import { type Manner, OPTIONS } from '@asynclets/core';

export const runParallelManner = (): Manner => ({
  name: 'runParallel',
  instead: 'parallel',
  eager: false,
  known: [...OPTIONS, 'thisArg'],
});
