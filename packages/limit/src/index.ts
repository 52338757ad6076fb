export type { TaskContext } from '@asynclets/core';
export { keyedLimiter } from './keyed-limiter.js';
export { limiter, limiter as default } from './limiter.js';
export { rateLimiter } from './rate-limiter.js';
export type {
  KeyedLimiter,
  Limiter,
  LimiterOptions,
  LimiterRunOptions,
  MultiRateLimiter,
  MultiRateRunOptions,
  RateLimit,
  RateLimiter,
  RateRunOptions,
} from './types.js';
export { withLimit } from './with-limit.js';
