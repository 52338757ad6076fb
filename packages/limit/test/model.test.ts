import { checkAgainstModel } from '@asynclets/dev/testing';
import { limiter, rateLimiter } from '@asynclets/limit';
import { afterEach, beforeEach, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([
  ['limiter', (limit) => limiter(limit), {}],
  ['rateLimiter', rateLimiter, { rate: true }],
])('%s does what its model does', (_, create, traits) =>
  checkAgainstModel((work, { limit, wait }) => {
    const line = create(limit, wait);
    return { line, add: (item, options) => line(({ signal }) => work([item], signal), options) };
  }, traits),
);
