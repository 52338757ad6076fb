/** What `clearTimeout` takes. */
export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Sets no timer for `Infinity`. It rounds up, because `setTimeout` would drop the fraction. */
export const startTimer = (ms: number, onTime: () => void): Timer =>
  ms < Infinity ? setTimeout(onTime, Math.ceil(ms)) : undefined;
