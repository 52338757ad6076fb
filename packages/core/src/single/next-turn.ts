import { startTimer } from './timer.js';

type Cancel = () => void;

/** Read from `globalThis`, because Next.js warns of the bare names when it builds an edge route. */
interface Host {
  setImmediate?(job: () => void): unknown;
  clearImmediate(immediate: unknown): void;
  MessageChannel?: typeof MessageChannel;
  navigator?: { product?: string };
}

/** The jobs whose messages are on their way, by the number that each message carries. */
const jobs = new Map<number, () => void>();
let posted = 0;
let channel: MessageChannel | undefined;

/** Browsers delay nested timers by 4 ms, but not messages. Sharing one channel keeps the order. */
function post(Channel: typeof MessageChannel, job: () => void): Cancel {
  if (!channel) {
    channel = new Channel();
    channel.port1.onmessage = ({ data }) => take(data)?.();
  }
  const number = ++posted;
  jobs.set(number, job);
  channel.port2.postMessage(number);
  return () => void take(number);
}

/** Removes a job. After the last one the port is closed, as it would keep the process alive. */
function take(number: number): (() => void) | undefined {
  const job = jobs.get(number);
  jobs.delete(number);
  if (!jobs.size) {
    channel?.port1.close();
    channel = undefined;
  }
  return job;
}

/** Calls `job` on the next turn of the event loop. Returns a function that cancels it. */
export function onNextTurn(job: () => void): Cancel {
  const host = globalThis as unknown as Host;
  // React Native's `setImmediate` is a microtask, which lets no timer or I/O run first.
  if (host.navigator?.product === 'ReactNative') return startTimer(0, job);
  try {
    if (host.setImmediate) {
      const immediate = host.setImmediate(job);
      return () => host.clearImmediate(immediate);
    }
    if (host.MessageChannel) return post(host.MessageChannel, job);
  } catch {
    // Next.js's edge runtime defines both of them as functions that throw.
  }
  return startTimer(0, job);
}
