// Serves a build of the example page, and holds each request to its API until a test answers it.
// Only a request to load the draft is answered at once, unless a test calls `onLoad`.
import { EventEmitter, on, once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { createApi } from '@asynclets/dev-page/api.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export async function startPageServer(folder) {
  const api = createApi();
  const events = new EventEmitter();
  const arrivals = on(events, 'request');
  let answerLoad = (request) => request.release();

  function serveFile(url, response) {
    const { pathname } = new URL(url, 'http://localhost');
    const file = join(folder, pathname === '/' ? 'index.html' : pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
  }

  function hold({ method, url, headers }, body, response) {
    const reply = (status, json, extraHeaders) => {
      // Chromium would make a request wait for an earlier one that it may be able to cache.
      response.writeHead(status, { 'cache-control': 'no-store', ...extraHeaders });
      response.end(JSON.stringify(json));
      return status;
    };
    return {
      url,
      headers,
      body,
      /** Resolves when the request is over. Before a reply, that means the browser dropped it. */
      closed: new Promise((resolve) => response.on('close', resolve)),
      reply,
      /** Lets the page's own API act on the request only now, and gives the status. */
      release(defaultJson) {
        const { status, json = defaultJson } = api(method, url, body);
        return reply(status, json);
      },
    };
  }

  const server = createServer((request, response) => {
    if (!request.url.startsWith('/api/')) return serveFile(request.url, response);
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const held = hold(request, Buffer.concat(chunks).toString(), response);
      if (request.method === 'GET' && request.url === '/api/draft') answerLoad(held);
      else events.emit('request', held);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** The oldest request that the test has not taken yet. */
    nextRequest: async () => (await arrivals.next()).value[0],
    /** Hands each later request to load the draft to `answer`. StrictMode may make two at once. */
    onLoad(answer) {
      answerLoad = answer;
    },
    savedText: () => api('GET', '/api/draft').json.text,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
