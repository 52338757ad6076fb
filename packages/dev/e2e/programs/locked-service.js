// A service whose jobs ignore their signal, as a query does, and run under a keyed lock with a
// deadline. A job ends only when the test names it on standard input. Each event is one line.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { keyedLimiter } from '@asynclets/limit';
import { scope } from '@asynclets/scope';
import { timeout } from '@asynclets/timeout';

const lock = keyedLimiter(1);
const endings = new Map();
const orders = createInterface(process.stdin).on('line', (id) => endings.get(id)());

async function job(key, id) {
  console.log(`start ${key} ${id}`);
  await new Promise((end) => endings.set(id, end));
  console.log(`end ${key} ${id}`);
}

async function handle({ url }, response, { signal }) {
  const [, key, id] = url.split('/');
  console.log(`got ${key} ${id}`);
  const body = async ({ background, signal: own }) => {
    background(async (context) => {
      await once(response, 'close', context);
      throw new Error('disconnected');
    });
    const timed = (slot) => timeout(() => job(key, id), 5, slot);
    response.end(await lock(key, timed, { signal: own }).catch((error) => error.name));
  };
  await scope(body, { signal }).catch(() => {});
  console.log(`settled ${key} ${id}`);
}

const shutdown = new AbortController();
process.once('SIGTERM', () => {
  console.log('stopping');
  shutdown.abort();
});

const server = createServer();
await scope(
  async ({ spawn, signal }) => {
    server.on('request', (...exchange) => spawn((context) => handle(...exchange, context)));
    server.listen({ port: 0, host: '127.0.0.1', backlog: 2000, signal }, () => {
      console.log(`port ${server.address().port}`);
    });
    await once(signal, 'abort');
  },
  { signal: shutdown.signal },
).catch(() => console.log('stopped'));
server.closeAllConnections();
orders.close();
process.stdin.destroy();
