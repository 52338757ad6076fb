import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from './editor.js';
import { Job } from './job.js';
import { fetchOk } from './recipes/fetch-ok.js';
import { SearchBox } from './search-box.js';
import { UploadList } from './upload-list.js';

function App({ savedText }: { savedText: string }) {
  const [isMounted, setIsMounted] = useState(true);
  const [text, setText] = useState(savedText);
  return (
    <>
      <h1>asynclets in a browser</h1>
      <p>The server is slow on purpose. A search or a file name with “fail” in it fails.</p>
      <label>
        <input type="checkbox" checked={isMounted} onChange={() => setIsMounted(!isMounted)} />{' '}
        Mount the recipes
      </label>
      {isMounted && (
        <>
          <SearchBox initialText={new URLSearchParams(location.search).get('q') ?? ''} />
          <Editor text={text} onEdit={setText} />
          <Job />
          <UploadList />
        </>
      )}
    </>
  );
}

const draft = await (await fetchOk('/api/draft')).json();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App savedText={draft.text} />
  </StrictMode>,
);
