import { useEffect, useState } from 'react';
import { createSearch, type SearchState } from './recipes/search.js';

function useSearch(text: string) {
  const [state, setState] = useState<SearchState>({});
  const [search] = useState(() => createSearch(setState));
  useEffect(() => {
    search.type(text);
    return search.cancel;
  }, [search, text]);
  return state;
}

export function SearchBox({ initialText }: { initialText: string }) {
  const [text, setText] = useState(initialText);
  const { isLoading, results, error } = useSearch(text);
  return (
    <section aria-label="Search">
      <h2>A search box</h2>
      <input
        aria-label="Animal"
        placeholder="cat"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="button" onClick={() => setText('')}>
        Clear
      </button>
      {isLoading && <progress aria-label="Searching" />}
      {error && <p role="alert">{error}</p>}
      {results?.length === 0 && <p>No results</p>}
      <ul>
        {results?.map((result) => (
          <li key={result}>{result}</li>
        ))}
      </ul>
    </section>
  );
}
