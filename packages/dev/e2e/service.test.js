import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const example = fileURLToPath(import.meta.resolve('@asynclets/dev-examples/service.js'));
const options = { timeout: 30_000 };

/** Runs the example with a temporary directory of its own, in which what it leaves can be seen. */
async function startService(context, port) {
  const temporary = await mkdtemp(join(tmpdir(), 'asynclets-e2e-'));
  const child = spawn(process.execPath, [example, port], {
    env: { ...process.env, TMPDIR: temporary, TEMP: temporary },
  });
  context.after(() => {
    child.kill('SIGKILL');
    return rm(temporary, { recursive: true });
  });
  const lines = [];
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(
    ([[code, signal], stderr]) => ({ code, signal, stderr, lines }),
  );
  const url = await new Promise((resolve) => {
    createInterface(child.stdout).on('line', (line) => {
      if (line.startsWith('listening on ')) resolve(new URL(line.split(' ').at(-1)));
      else lines.push(line);
    });
    ended.then(() => resolve(undefined));
  });
  return { child, temporary, url, ended };
}

const cleanRun = {
  code: 0,
  signal: null,
  stderr: '',
  lines: [
    'folder is up',
    'log is up',
    'queue is up',
    'server is up',
    'server is down',
    'queue is down',
    'log is down',
    'folder is down',
  ],
};

test('serves a request, and goes down in reverse on SIGTERM', options, async (context) => {
  const { child, temporary, url, ended } = await startService(context, 0);
  if (!url) assert.fail((await ended).stderr);
  assert.equal(await (await fetch(new URL('/greeting', url))).text(), 'hello\n');
  const [folder] = await readdir(temporary);
  assert.equal(await readFile(join(temporary, folder, 'requests.log'), 'utf8'), 'GET /greeting\n');

  child.kill('SIGTERM');
  assert.deepEqual(await ended, cleanRun);
  assert.deepEqual(await readdir(temporary), []);
});

test('finishes every job that it has accepted before it goes down', options, async (context) => {
  const { child, url, ended } = await startService(context, 0);
  const paths = Array.from({ length: 30 }, (_, n) => `/jobs/${n}`);
  const post = async (path) => (await fetch(new URL(path, url), { method: 'POST' })).text();
  assert.deepEqual(await Promise.all(paths.map(post)), Array(30).fill('accepted\n'));

  child.kill('SIGTERM');
  const { lines, ...exit } = await ended;
  const isJob = (line) => line.startsWith('job ');
  assert.deepEqual({ ...exit, lines: lines.filter((line) => !isJob(line)) }, cleanRun);
  assert.deepEqual(lines.filter(isJob).sort(), paths.map((path) => `job ${path} is done`).sort());
  const lastJob = lines.findLastIndex(isJob);
  assert.ok(lastJob > lines.indexOf('server is down'), 'jobs were still waiting at the signal');
  assert.equal(lines[lastJob + 1], 'queue is down');
});

test('goes down though a client stays connected and silent', options, async (context) => {
  const { child, url, ended } = await startService(context, 0);
  const client = connect(url.port, url.hostname).on('error', () => {});
  context.after(() => client.destroy());
  await once(client, 'connect');
  // Connections are accepted in order, so once this is answered the server holds the silent one.
  await (await fetch(url)).text();

  child.kill('SIGTERM');
  assert.deepEqual(await ended, cleanRun);
});

test(
  'when its port is taken, undoes what came up and exits with the cause',
  options,
  async (context) => {
    const squatter = createServer().listen(0, '127.0.0.1');
    context.after(() => squatter.close());
    await once(squatter, 'listening');
    const { temporary, ended } = await startService(context, squatter.address().port);

    const { code, signal, stderr, lines } = await ended;
    assert.deepEqual([code, signal], [1, null]);
    assert.match(stderr, /^Error: listen EADDRINUSE/);
    assert.deepEqual(
      lines,
      cleanRun.lines.filter((line) => !line.startsWith('server')),
    );
    assert.deepEqual(await readdir(temporary), []);
  },
);
