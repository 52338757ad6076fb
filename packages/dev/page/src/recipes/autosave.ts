import { debounce, timeout } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

/** The last revision is the draft's own. The others are those that it is based on. */
type Draft = { text: string; revisions: string[] };

const key = `draft ${crypto.randomUUID()}`;
let kept: Draft | undefined;

/** Keeps an unsaved draft under this page's own key, and tells whether that worked. */
function keep(draft?: Draft) {
  kept = draft;
  try {
    if (draft) localStorage[key] = JSON.stringify(draft);
    else delete localStorage[key];
    return true;
  } catch {
    return false;
  }
}

try {
  const left = Object.keys(localStorage).find((name) => name.startsWith('draft '));
  if (left && keep(JSON.parse(localStorage[left]))) delete localStorage[left];
} catch {
  // Storage is blocked.
}

async function read(init: RequestInit) {
  return (await fetchOk('/api/draft', init)).text();
}
const request = (init: RequestInit, signal?: AbortSignal) =>
  timeout((task) => read({ ...init, signal: task.signal }), 10_000, { signal });

export function createAutosave(show: (status: string) => void, showText: (text: string) => void) {
  let draft: Draft;
  let unsaved: Draft | undefined;
  let bases: string[];
  let opened: AbortSignal;
  const load = async (): Promise<Draft> => JSON.parse(await request({}, opened));

  function change(text: string, status: string) {
    draft = unsaved = { text, revisions: [...bases, crypto.randomUUID()] };
    showText(text);
    show(keep(draft) ? status : `${status}. Keep this page open.`);
  }

  async function merge() {
    const theirs = await load();
    if (!unsaved || bases.includes(theirs.revisions[0] ?? '')) return;
    bases = theirs.revisions;
    change(
      `${theirs.text}\n\n${draft.text}`,
      'The draft has changed elsewhere. Both texts are here',
    );
  }

  async function send(keepalive: boolean) {
    const sent = unsaved;
    if (!sent) return;
    // The server may get this revision even if we never hear so.
    bases = sent.revisions;
    try {
      await request({ method: 'PUT', body: JSON.stringify(sent), keepalive });
      if (sent === kept) keep();
      if (sent !== unsaved) return;
      unsaved = undefined;
      bases = bases.slice(-1);
      show('Saved');
    } catch (error) {
      if (sent !== unsaved) return;
      show(`Not saved. ${error}`);
      if ((error as Error).cause === 409) await merge().catch(() => {});
    }
  }
  const sendSoon = debounce(() => send(false), 1000, { maxWait: 5000 });

  function edit(text: string) {
    change(text, 'Saving');
    sendSoon();
  }

  async function open(signal: AbortSignal) {
    opened = signal;
    document.addEventListener('visibilitychange', () => document.hidden && send(true), { signal });
    signal.addEventListener('abort', () => send(true));
    const restored = kept;
    try {
      const saved = await load();
      draft = restored ?? saved;
      bases = draft.revisions;
      if (restored) edit(draft.text);
      else showText(draft.text);
    } catch (error) {
      if (!signal.aborted) show(`Not loaded. ${error}`);
    }
  }
  return { open, edit };
}
