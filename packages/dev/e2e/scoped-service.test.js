import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { projectWith, tarballsFor } from './support/projects.js';

it('no work of a request outlives it, after a deadline, a disconnect or SIGTERM', {
  timeout: 120_000,
}, async (test) => {
  const names = ['limit', 'scope', 'sleep', 'timeout'];
  const tarballs = new Set(names.flatMap((name) => tarballsFor(`@asynclets/${name}`)));
  const project = await projectWith(['--offline', ...tarballs]);
  copyFileSync(new URL('programs/scoped-service.js', import.meta.url), join(project, 'main.mjs'));
  const child = spawn(process.execPath, ['main.mjs'], { cwd: project });
  test.after(() => child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]);

  const lines = [];
  const reader = createInterface(child.stdout).on('line', (line) => lines.push(line));
  async function printed(start) {
    const find = () => lines.find((line) => line.startsWith(start));
    while (!find()) await once(reader, 'line');
    return find();
  }
  const [, port] = (await printed('port')).split(' ');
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
