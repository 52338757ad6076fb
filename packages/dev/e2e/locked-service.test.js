import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startService } from './support/service.js';

const KEYS = 10;

it('jobs that ignore their signal never overlap under a keyed lock with a timeout', {
  timeout: 120_000,
}, async (test) => {
  const names = ['limit', 'scope', 'timeout'];
  const { child, ended, lines, printed, port } = await startService(
    test,
    'locked-service.js',
    names,
  );
  const endJob = (id) => child.stdin.write(`${id}\n`);

  /** A third of the clients leave. The others hear of their deadline while their job still runs. */
  async function visit(number) {
    const id = `n${number}n`;
    const path = `${number % KEYS}/${id}`;
    const event = (name) => printed(`${name} ${path.replace('/', ' ')}`);
    const client = new AbortController();
    const reply = fetch(`http://127.0.0.1:${port}/${path}`, { signal: client.signal })
      .then((response) => response.text())
      .catch((error) => error.name);
    if (number % 3) assert.equal(await reply, 'TimeoutError');
    else {
      await event('got');
      client.abort();
    }
    // A job that never got the lock has nothing to end.
    const first = await Promise.race([event('start'), event('settled')]);
    return () => first.startsWith('start') && endJob(id);
  }

  // Five clients compete for each key at a time.
  const clients = Array.from({ length: KEYS * 5 }, async (_, client) => {
    for (let number = client; number < 1000; number += KEYS * 5) (await visit(number))();
  });
  await Promise.all(clients);

  const endLast = await visit(1000);
  child.kill('SIGTERM');
  await printed('stopping');
  endLast();
  assert.deepEqual(await ended, [[0, null], '']);
  assert.deepEqual(lines.slice(-3), ['end 0 n1000n', 'settled 0 n1000n', 'stopped']);

  assert.equal(lines.filter((line) => line.startsWith('settled')).length, 1001);
  for (let key = 0; key < KEYS; key++) {
    const jobs = lines.filter((line) => new RegExp(`^(start|end) ${key} `).test(line));
    const starts = jobs.filter((line) => line.startsWith('start'));
    assert.ok(starts.length >= 66);
    assert.deepEqual(
      jobs,
      starts.flatMap((line) => [line, line.replace('start', 'end')]),
    );
  }
});
