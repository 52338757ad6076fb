import { limiter, type TaskContext } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

type Status = 'waiting' | 'sending' | 'done' | 'cancelled' | 'failed';
export type Upload = { id: number; name: string; status: Status; error?: string; cancel(): void };

export function createUploads(show: (uploads: Upload[]) => void) {
  const run = limiter(2);
  const uploads: Upload[] = [];

  async function add(file: File) {
    const controller = new AbortController();
    const id = uploads.length;
    function report(status: Status, error?: string) {
      uploads[id] = { id, name: file.name, status, error, cancel: () => controller.abort() };
      show([...uploads]);
    }
    function send({ signal }: TaskContext) {
      report('sending');
      const url = `/api/files?name=${encodeURIComponent(file.name)}`;
      return fetchOk(url, { method: 'PUT', body: file, signal });
    }

    report('waiting');
    try {
      await run(send, { signal: controller.signal });
      report('done');
    } catch (error) {
      if (controller.signal.aborted) report('cancelled');
      else report('failed', String(error));
    }
  }

  function cancelAll() {
    for (const upload of uploads) upload.cancel();
  }
  return { add, cancelAll };
}
