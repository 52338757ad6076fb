import { useEffect, useState } from 'react';
import { createAutosave } from './recipes/autosave.js';

export function Editor({ text, onEdit }: { text: string; onEdit(text: string): void }) {
  const [status, setStatus] = useState('');
  const [autosave] = useState(() => createAutosave(setStatus));
  useEffect(() => autosave.watchPage(), [autosave]);

  function edit(newText: string) {
    onEdit(newText);
    autosave.edit(newText);
  }
  return (
    <section aria-label="Autosave">
      <h2>Autosave</h2>
      <textarea aria-label="Draft" value={text} onChange={(event) => edit(event.target.value)} />
      <output>{status}</output>
    </section>
  );
}
