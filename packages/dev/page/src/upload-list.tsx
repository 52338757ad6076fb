import { type ChangeEvent, useEffect, useState } from 'react';
import { createUploads, type Upload } from './recipes/uploads.js';

export function UploadList() {
  const [uploads, setUploads] = useState<Upload[]>([]);
  const [{ add, cancelAll }] = useState(() => createUploads(setUploads));
  useEffect(() => cancelAll, [cancelAll]);
  const failures = uploads.filter(({ status }) => status === 'failed');

  function addFiles({ target }: ChangeEvent<HTMLInputElement>) {
    for (const file of target.files ?? []) add(file);
    // Without this, choosing the same file again would not be a change.
    target.value = '';
  }
  return (
    <section aria-label="Uploads">
      <h2>An upload list</h2>
      <input aria-label="Files" type="file" multiple onChange={addFiles} />
      <button type="button" onClick={cancelAll}>
        Cancel all
      </button>
      <ul>
        {uploads.map(({ id, name, status, cancel }) => (
          <li key={id}>
            <span>
              {name}: {status}
            </span>
            {(status === 'waiting' || status === 'sending') && (
              <button type="button" aria-label={`Cancel ${name}`} onClick={cancel}>
                Cancel
              </button>
            )}
          </li>
        ))}
      </ul>
      {failures.map(({ id, name, error }) => (
        <p key={id} role="alert">
          {name} was not uploaded. {error}
        </p>
      ))}
    </section>
  );
}
