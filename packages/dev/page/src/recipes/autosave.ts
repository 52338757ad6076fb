import { debounce } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

export function createAutosave(show: (status: string) => void) {
  let version = 0;
  let unsaved: { text: string; version: number } | undefined;

  async function send(keepalive: boolean) {
    const draft = unsaved;
    if (!draft) return;
    try {
      await fetchOk('/api/draft', { method: 'PUT', body: JSON.stringify(draft), keepalive });
      if (draft !== unsaved) return;
      unsaved = undefined;
      show('Saved');
    } catch (error) {
      if (draft === unsaved) show(`Not saved. ${error}`);
    }
  }
  const save = debounce(() => send(false), 1000, { maxWait: 5000, overlap: false });

  function edit(text: string) {
    // The clock keeps versions rising after a reload.
    version = Math.max(version + 1, Date.now());
    unsaved = { text, version };
    show('Saving');
    save();
  }

  /** Sends at once whenever the page is hidden, and when you call the function that it returns. */
  function watchPage() {
    const onChange = () => document.hidden && send(true);
    document.addEventListener('visibilitychange', onChange);
    return () => {
      document.removeEventListener('visibilitychange', onChange);
      send(true);
    };
  }
  return { edit, watchPage };
}
