// A service that handles each request in a scope, with a heartbeat and a job under a lock. It prints
// what happens, one event on each line. A request's path has the job's name and its deadline.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { limiter } from '@asynclets/limit';
import { scope } from '@asynclets/scope';
import { sleep } from '@asynclets/sleep';
import { timeout } from '@asynclets/timeout';

const lock = limiter(1);

async function heartbeat(name, context) {
  for (;;) {
    console.log(`beat ${name}`);
    await sleep(5, context);
  }
}

/** It runs until it is aborted, and then takes a while to roll back. */
async function job(name, context) {
  console.log(`start ${name}`);
  try {
    await sleep(600_000, context);
  } finally {
    await sleep(50);
    console.log(`end ${name}`);
  }
}

async function handle({ url }, response, context) {
  const [, name, ms] = url.split('/');
  const body = ({ background, signal }) => {
    background(async (own) => {
      await once(response, 'close', own);
      throw new Error('disconnected');
    });
    background((own) => heartbeat(name, own));
    const run = (slot) => timeout((own) => job(name, own), Number(ms), { ...slot, grace: 60_000 });
    return lock(run, { signal });
  };
  const outcome = await scope(body, context).catch((error) => error.message);
  console.log(`settled ${name}: ${outcome}`);
  response.setHeader('connection', 'close').end(outcome);
}

const shutdown = new AbortController();
process.once('SIGTERM', () => shutdown.abort(new Error('shutting down')));

await scope(
  async ({ spawn, signal }) => {
    const server = createServer((request, response) => {
      spawn((context) => handle(request, response, context));
    });
    server.listen({ port: 0, host: '127.0.0.1', signal }, () => {
      console.log(`port ${server.address().port}`);
    });
    await once(signal, 'abort');
  },
  { signal: shutdown.signal },
).catch((error) => console.log(`stopped: ${error.message}`));
