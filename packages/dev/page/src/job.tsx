import { useEffect, useState } from 'react';
import { pollJob } from './recipes/poll.js';

function JobStatus() {
  const [status, setStatus] = useState('');
  useEffect(() => {
    const controller = new AbortController();
    pollJob(setStatus, controller.signal);
    return () => controller.abort();
  }, []);
  return <output>{status}</output>;
}

export function Job() {
  const [isWatching, setIsWatching] = useState(false);
  return (
    <section aria-label="Polling">
      <h2>Polling</h2>
      <label>
        <input type="checkbox" checked={isWatching} onChange={() => setIsWatching(!isWatching)} />{' '}
        Watch the job
      </label>
      <p>{isWatching && <JobStatus />}</p>
    </section>
  );
}
