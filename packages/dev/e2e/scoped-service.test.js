import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startService } from './support/service.js';

it('no work of a request outlives it, after a deadline, a disconnect or SIGTERM', {
  timeout: 120_000,
}, async (test) => {
  const names = ['limit', 'scope', 'sleep', 'timeout'];
  const { child, ended, lines, printed, port } = await startService(
    test,
    'scoped-service.js',
    names,
  );
  const get = async (name, ms, signal) =>
    (await fetch(`http://127.0.0.1:${port}/${name}/${ms}`, { signal })).text();

  const late = await Promise.all(['a', 'b', 'c'].map((name) => get(name, 20)));
  assert.deepEqual(late, Array(3).fill('Timed out after 20 ms'));

  const client = new AbortController();
  const left = assert.rejects(get('leaves', 600_000, client.signal), { name: 'AbortError' });
  await printed('start leaves');
  const running = get('runs', 600_000);
  await printed('beat runs');
  client.abort();
  await Promise.all([left, printed('start runs')]);
  assert.equal(await printed('settled leaves'), 'settled leaves: disconnected');

  const waiting = get('waits', 600_000);
  await printed('beat waits');
  child.kill('SIGTERM');
  assert.deepEqual(await Promise.all([running, waiting]), Array(2).fill('shutting down'));
  assert.deepEqual(await ended, [[0, null], '']);
  assert.equal(lines.at(-1), 'stopped: shutting down');

  const jobs = lines.filter((line) => /^(start|end) /.test(line));
  const started = jobs.flatMap((line) => /^start (.*)/.exec(line)?.[1] ?? []);
  assert.deepEqual(started.toSorted(), ['a', 'b', 'c', 'leaves', 'runs']);
  assert.deepEqual(
    jobs,
    started.flatMap((name) => [`start ${name}`, `end ${name}`]),
  );
  for (const name of [...started, 'waits']) {
    const own = lines.filter((line) => line.split(/[ :]/)[1] === name);
    assert.ok(own.includes(`beat ${name}`));
    assert.match(own.at(-1), /^settled /);
  }
});
