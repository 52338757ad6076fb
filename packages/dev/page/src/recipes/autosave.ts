import { debounce, timeout } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

let newest = { text: '', version: 0 };
try {
  Object.assign(newest, JSON.parse(localStorage.draft));
} catch {
  // Storage is empty or blocked.
}

async function read(init: RequestInit) {
  return (await fetchOk('/api/draft', init)).text();
}
const request = (init: RequestInit, signal?: AbortSignal) =>
  timeout((task) => read({ ...init, signal: task.signal }), 10_000, { signal });

export function createAutosave(show: (status: string) => void, showText: (text: string) => void) {
  let unsaved: typeof newest | undefined;

  async function send(keepalive: boolean) {
    const draft = unsaved;
    if (!draft) return;
    try {
      await request({ method: 'PUT', body: JSON.stringify(draft), keepalive });
      if (draft !== unsaved) return;
      unsaved = undefined;
      show('Saved');
    } catch (error) {
      if (draft === unsaved) show(`Not saved. ${error}`);
    }
  }
  const sendSoon = debounce(() => send(false), 1000, { maxWait: 5000, overlap: false });

  function save() {
    unsaved = newest;
    show('Saving');
    sendSoon();
  }

  function edit(text: string) {
    newest = { text, version: Math.max(newest.version + 1, Date.now()) };
    showText(text);
    save();
    try {
      localStorage.draft = JSON.stringify(newest);
    } catch {
      show('Saving. Keep this page open.');
    }
  }

  async function open(signal: AbortSignal) {
    document.addEventListener('visibilitychange', () => document.hidden && send(true), { signal });
    signal.addEventListener('abort', () => send(true));
    try {
      const saved = JSON.parse(await request({}, signal));
      if (newest.version > saved.version) save();
      else newest = saved;
      showText(newest.text);
    } catch (error) {
      if (!signal.aborted) show(`Not loaded. ${error}`);
    }
  }
  return { open, edit };
}
