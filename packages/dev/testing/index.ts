export {
  CacheModel,
  checkCachePrograms,
  ENTRY_TTLS,
  manualLoads,
  ticketOf,
} from './cache-model.js';
export { describeContract } from './contract/index.js';
export { byPosition, type Finished, type Subject } from './contract/subject.js';
export { deepProxy } from './deep-proxy.js';
export { flush } from './flush.js';
export { type ManualTask, manualTask, type Style } from './manual-task.js';
export { countAlive, gc } from './memory.js';
export { testAgainstModel } from './model.js';
export { checkAgainstModel } from './queue-model.js';
export { catchStrays } from './strays.js';
export { watch } from './watch.js';
