import { checkDuration } from '../checks/arguments.js';
import { startTimer } from '../single/timer.js';

/** What `pauseFor` gives a pool. */
export interface TimedPause {
  /** When it ends, by `performance.now()`. */
  readonly end: number;
  /** Makes the pool advance then. */
  watch(): void;
  unwatch(): void;
}

/** The parts of a pool that pausing uses. */
interface Pausable {
  readonly name: string;
  paused: boolean;
  timedPause?: TimedPause | undefined;
  advance(): void;
}

/** A pause that ends at the time `end`. It has a timer only while jobs wait for that. */
function pauseUntil(pool: Pausable, end: number): TimedPause {
  let stopTimer: (() => void) | undefined;
  const onTime = (): void => {
    pool.timedPause = undefined;
    pool.advance();
  };
  return {
    end,
    watch() {
      stopTimer ??= startTimer(Math.max(0, end - performance.now()), onTime);
    },
    unwatch() {
      stopTimer?.();
      stopTimer = undefined;
    },
  };
}

/** Holds a pool's jobs back for at least `ms`. It never shortens a pause. */
export function pauseFor(pool: Pausable, ms: unknown): void {
  const end = performance.now() + checkDuration(`${pool.name}.pauseFor`, 'ms', ms);
  if (end <= (pool.timedPause?.end ?? 0)) return;
  pool.timedPause?.unwatch();
  pool.timedPause = pauseUntil(pool, end);
  pool.advance();
}

/** Ends both kinds of pause. */
export function resume(pool: Pausable): void {
  pool.timedPause?.unwatch();
  pool.timedPause = undefined;
  pool.paused = false;
  pool.advance();
}
