import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from './editor.js';
import { Job } from './job.js';
import { SearchBox } from './search-box.js';
import { UploadList } from './upload-list.js';

function App() {
  const [isMounted, setIsMounted] = useState(true);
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
          <Editor />
          <Job />
          <UploadList />
        </>
      )}
    </>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
