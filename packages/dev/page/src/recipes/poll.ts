import { sleep, type TaskContext, timeout } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

async function untilReady({ signal }: TaskContext) {
  for (;;) {
    const response = await fetchOk('/api/job', { signal });
    if ((await response.json()).isReady) return;
    await sleep(1000, { signal });
  }
}

export async function pollJob(show: (status: string) => void, signal: AbortSignal) {
  show('Working');
  try {
    await timeout(untilReady, 60_000, { signal });
    show('Ready');
  } catch (error) {
    if (!signal.aborted) show(String(error));
  }
}
