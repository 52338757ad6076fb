import { onNextTurn, startTimer } from '@asynclets/core';

/** Like `startTimer`, but a wait of 0 ends on the next turn instead of a millisecond later. */
export function startWait(ms: number, onTime: () => void): () => void {
  return ms ? startTimer(ms, onTime) : onNextTurn(onTime);
}
