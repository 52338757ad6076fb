// The child's timers are an hour long and its server stays up. So if it leaves a timer or a
// request behind, it does not exit, and the test runs out of time.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startFlakyServer } from '@asynclets/dev-testing/flaky-server.js';

const program = fileURLToPath(new URL('programs/get-all.js', import.meta.url));
const options = { timeout: 30_000 };

async function start(context, paths) {
  const server = await startFlakyServer();
  const urls = paths.map((path) => server.origin + path);
  const child = spawn(process.execPath, [program, ...urls], { stdio: ['pipe', 'pipe', 'inherit'] });
  context.after(() => {
    child.kill();
    server.close();
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  return { server, child, nextLine, exit: once(child, 'exit') };
}

test('a process exits by itself once it has every result', options, async (context) => {
  const { nextLine, exit } = await start(context, ['/500/a', '/reset/b', '/429-0/c', '/d']);
  assert.equal(await nextLine(), 'a,b,c,d');
  assert.deepEqual(await exit, [0, null]);
});

test(
  'a process exits by itself after an abort amid requests and a backoff',
  options,
  async (context) => {
    const paths = ['/stall/a', '/500/stall/b', '/429-3600/c', '/d'];
    const { server, child, nextLine, exit } = await start(context, paths);
    assert.equal(await nextLine(), 'waiting 3600000');
    await server.untilStalled(2);

    child.stdin.end();
    assert.equal(await nextLine(), 'AbortError');
    assert.deepEqual(await exit, [0, null]);
    assert.equal(server.requests.has('/d'), false);
  },
);
