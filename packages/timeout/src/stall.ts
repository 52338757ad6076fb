import { type AnyFunction, isHeld, type Single } from '@asynclets/core';

const PATIENCE = 30_000;

/**
 * Call this at the deadline of `fn`. If it ignores its signal and never ends, its owner waits for
 * ever, and nothing else would show why.
 */
export function warnIfStalled(single: Single, fn: AnyFunction, ms: number): void {
  const { outers } = single;
  if (!single.isTaskRunning || !outers.some(isHeld)) return;
  const timer = setTimeout(() => {
    if (!outers.some(isHeld)) return;
    console.warn(
      `timeout: ${fn.name || 'an anonymous function'} is still running 30 s after its deadline of ${ms} ms, and a limiter, queue, scope or saga is waiting for it. Make it end when its signal aborts, or let it go with { drain: false }.`,
    );
  }, PATIENCE);
  (timer as { unref?(): void }).unref?.();
  single.onTaskEnd = () => clearTimeout(timer);
}
