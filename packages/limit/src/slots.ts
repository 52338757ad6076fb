import type { Quota } from '@asynclets/core';

/** A quota with one limit: `count` is the most weight that it allows. */
export type CountedQuota = Quota & { count: number };

/** A limiter's slots. A task takes as many as it weighs, until it has ended. */
export function createSlots(count: number): CountedQuota {
  let taken = 0;
  const slots: CountedQuota = {
    count,
    fits: (weight) => taken + weight <= slots.count,
    reserve(weight) {
      taken += weight;
    },
    release(weight) {
      taken -= weight;
    },
  };
  return slots;
}
