// Sends a Request again from the other copy of the library, after a collection, through its dispatcher.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import * as imported from 'asynclets';

const required = createRequire(import.meta.url)('asynclets');

let sizes = [];
const server = createServer(async (request, response) => {
  sizes.push((await text(request)).length);
  response.writeHead(sizes.length < 3 ? 503 : 200, { connection: 'close' }).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}/`;

async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    globalThis.gc();
  }
  await setImmediate();
}

const options = { delay: 0, attempts: 3, onRetry: collectGarbage };
const upload = (init) => new Request(url, { method: 'POST', body: 'x'.repeat(500_000), ...init });

const sent = [];
for (const [outer, inner] of [
  [imported, imported],
  [required, imported],
  [imported, required],
]) {
  sizes = [];
  await outer.withRetry(inner.fetchText, options)(upload());
  sent.push(sizes);
}

let dispatched = 0;
const dispatcher = {
  dispatch() {
    dispatched++;
    throw new Error('The proxy is down');
  },
};
await imported
  .withRetry(
    imported.fetchText,
    options,
  )(upload({ dispatcher }))
  .catch(() => {});
server.close();
console.log(JSON.stringify({ sent, dispatched }));
