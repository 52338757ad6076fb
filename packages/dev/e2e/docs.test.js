import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { it } from 'node:test';
import { root } from '@asynclets/dev-build/workspace.js';
import { EIGHT } from '@asynclets/dev-size/budgets.js';
import { emptyFolder, findProgram, run } from './support/projects.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startRedis(test) {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', port, '--save', ''];
  const redis = spawn(findProgram('redis-server'), args, { cwd: emptyFolder() });
  test.after(() => redis.kill());
  for await (const line of createInterface(redis.stdout)) {
    if (line.includes('Ready to accept connections')) return port;
  }
  throw new Error('redis-server did not start');
}

it('every example in the docs type-checks, runs and prints what it states', async (test) => {
  const env = { REDIS_PORT: await startRedis(test) };
  const summary = await run(root, 'node', ['packages/dev/docs/check.js'], env);
  assert.match(summary, /^[1-9]\d* passed, 0 failed$/m);
  test.diagnostic(summary);
});

it('the tour runs, and refuses a missing folder in one line', async () => {
  const tour = await run(root, 'node', ['packages/dev/tour/main.js', 'packages/core']);
  for (const name of [...EIGHT.names, 'saga'].map((name) => name.replace('runP', 'p'))) {
    assert.match(tour, new RegExp(`\\b${name}\\b`));
  }
  const missing = run(root, 'node', ['packages/dev/tour/start.js', 'no-such-folder']);
  await assert.rejects(missing, ({ message }) => message.trim().split('\n').slice(1).length === 1);
});
