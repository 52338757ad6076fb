import type { Quota } from '@asynclets/core';

/** A limiter's slots. A task takes as many as it weighs, until it has ended. */
export function createSlots(count: number): Quota {
  let taken = 0;
  const slots: Quota = {
    count,
    room: () => slots.count - taken,
    reserve(weight) {
      taken += weight;
    },
    release(weight) {
      taken -= weight;
    },
  };
  return slots;
}
