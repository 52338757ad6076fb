/** Above this, `setTimeout` fires at once. As `2 ** 31 - 1`, esbuild would keep it in every bundle. */
const LONGEST_TIMEOUT = 0x7fff_ffff;

/** Calls `onTime` after `ms`, however long that is. Returns a function that cancels it. */
export function startTimer(ms: number, onTime: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    timer =
      left > LONGEST_TIMEOUT
        ? setTimeout(wait, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
        : setTimeout(onTime, left);
  };
  wait(ms);
  return () => clearTimeout(timer);
}
