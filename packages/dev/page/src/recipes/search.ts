import { latest, type TaskContext } from 'asynclets/mini';
import { fetchOk } from './fetch-ok.js';

export type SearchState = { isLoading?: boolean; results?: string[]; error?: string };

export function createSearch(show: (state: SearchState) => void) {
  async function lookUp(text: string, { signal }: TaskContext) {
    try {
      const response = await fetchOk(`/api/search?q=${encodeURIComponent(text)}`, { signal });
      const results = await response.json();
      if (!signal.aborted) show({ results });
    } catch (error) {
      if (!signal.aborted) show({ error: String(error) });
    }
  }
  const search = latest(lookUp, { delay: 200 });

  function type(text: string) {
    show({ isLoading: text !== '' });
    if (text) search(text);
    else search.cancel();
  }
  return { type, cancel: search.cancel };
}
