import { useEffect, useState } from 'react';
import { createAutosave } from './recipes/autosave.js';

export function Editor() {
  const [status, setStatus] = useState('');
  const [text, setText] = useState<string>();
  const [{ open, edit }] = useState(() => createAutosave(setStatus, setText));
  useEffect(() => {
    const controller = new AbortController();
    open(controller.signal);
    return () => controller.abort();
  }, [open]);

  return (
    <section aria-label="Autosave">
      <h2>Autosave</h2>
      {/* An edit before the draft has loaded would overwrite text that the user has not seen. */}
      {text !== undefined && (
        <textarea aria-label="Draft" value={text} onChange={(event) => edit(event.target.value)} />
      )}
      <output>{status || (text === undefined && 'Loading')}</output>
    </section>
  );
}
