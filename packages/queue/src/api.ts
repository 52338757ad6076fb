import { checkLimit, fixedSetting, readEnding, resume } from '@asynclets/core';
import type { QueuePool } from './queue-pool.js';
import { setRate } from './rate.js';
import { remove, setPriority } from './select.js';
import type { PushOptions, Queue, QueueEvent } from './types.js';

/** Makes the object that a queue's user holds. Its functions need no `this`. */
export function createQueueApi<T, R>(pool: QueuePool): Queue<T, R> {
  const { name } = pool;
  const adder =
    (goesFirst: boolean) =>
    (item: T, optionsOrCallback?: unknown, lastArgument?: unknown): Promise<R> => {
      const [options, callback] = readEnding(name, optionsOrCallback, lastArgument);
      try {
        return pool.push(item, options as PushOptions, callback, goesFirst) as Promise<R>;
      } catch (error) {
        if (callback) throw error;
        return Promise.reject(error);
      }
    };
  const setLimit = (property: string, limit: unknown): void => {
    pool.limit = checkLimit(name, property, limit);
    pool.advance();
  };
  const api: Queue<T, R> = {
    push: adder(false),
    unshift: adder(true),
    pause: () => pool.pause(),
    pauseFor: (ms) => pool.pauseFor(ms),
    resume: () => resume(pool),
    items: () => pool.backlog.list().map((job) => job.item as T),
    remove: (test) => remove(pool, test),
    setPriority: (test, priority) => setPriority(pool, test, priority),
    clear: (reason) => pool.clear(reason),
    close: () => pool.close(),
    idle: () => pool.idle(),
    ready: () => pool.ready(),
    on: (event: QueueEvent, listener: unknown) => pool.events.on(name, event, listener),
    capacity: pool.capacity,
    get rate() {
      // It is frozen so that `rate.count = 1`, which would change nothing, throws.
      return pool.quota && Object.freeze({ count: pool.quota.count, ms: pool.quota.ms });
    },
    set rate(rate) {
      setRate(pool, rate);
    },
    get paused() {
      return pool.isPaused();
    },
    get running() {
      return pool.running;
    },
    get waiting() {
      return pool.waiting;
    },
    get limit() {
      return pool.limit;
    },
    set limit(limit) {
      setLimit('limit', limit);
    },
    get concurrency() {
      return pool.limit;
    },
    set concurrency(limit) {
      setLimit('concurrency', limit);
    },
  };
  const refuseToSet = (key: string, advice = 'Pass it as an option'): unknown =>
    Object.defineProperty(api, key, fixedSetting(name, key, advice, api[key as 'capacity']));
  refuseToSet('capacity');
  refuseToSet('signal');
  // Other queue libraries take their listeners by assignment.
  refuseToSet('unsaturated', 'Use ready()');
  for (const event of Object.keys(pool.events.listeners)) {
    refuseToSet(event, `Use on('${event}', listener)`);
  }
  return api;
}
