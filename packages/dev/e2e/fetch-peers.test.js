// The packed fetch package, with the polyfills and the parser that people use beside it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { projectWith, run, tarballsFor } from './support/projects.js';

const PEERS = [
  'node-fetch@2.7.0',
  'whatwg-fetch@3.6.20',
  'abort-controller@3.0.0',
  'linkedom@0.18.15',
];

const routes = {
  text: (response, query) => response.end(query.get('body')),
  stalled: (response) => response.write('start'),
  reset: (response) => response.destroy(),
  endless(response) {
    const pour = () => response.write('x'.repeat(100_000));
    response.on('drain', pour);
    pour();
  },
};

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const [, status, route] = pathname.split('/');
  response.statusCode = Number(status);
  response.setHeader('retry-after', '2');
  routes[route](response, searchParams);
});
// The server keeps every connection open, so a program exits only if it closes its own.
server.keepAliveTimeout = 0;

let project;
before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project = await projectWith([...tarballsFor('@asynclets/fetch'), ...PEERS]);
});
after(() => server.close().closeAllConnections());

/** Tests that each expression has its value, in a new process that first runs `setup`. */
function testCases(setup, cases) {
  for (const [expression, expected] of cases) {
    it(expression, async () => {
      const program = `
        ${setup}
        const { fetchAll, fetchHtml, fetchJson, fetchRace, fetchText, fetchXml, request } = require('@asynclets/fetch');
        const at = (path) => 'http://127.0.0.1:${server.address().port}/' + path;
        const failure = (call) => call.then(() => Promise.reject(Error('It succeeded')), (error) => error);
        const abortedSoon = (controller = new AbortController()) => {
          setTimeout(() => controller.abort(), 100);
          return { signal: controller.signal };
        };
        console.warn = (message) => { throw Error(message); };
        setTimeout(() => { throw Error('The process did not exit by itself'); }, 30_000).unref();
        (async () => console.log(JSON.stringify(${expression})))();`;
      const printed = await run(project, process.execPath, ['--eval', program]);
      assert.deepEqual(JSON.parse(printed), expected);
    });
  }
}

const EVERYWHERE = [
  ["await fetchText(at('200/text?body=José'))", 'José'],
  ["await fetchJson(at('200/text'), { body: { body: '[1]' } })", [1]],
  ["await fetchJson(new Request(at('200/text?body=[1]')))", [1]],
  ["(await failure(fetchText(at('200/stalled'), { timeout: 100 }))).name", 'TimeoutError'],
  ["await fetchText(at('200/text?body=1'), new Request(at('')))", '1'],
  ["await (await request(at('200/text?body=é'), new AbortController())).text()", 'é'],
  ["await (await fetchAll([at('200/text?body=é')]))[0].text()", 'é'],
  ["await (await failure(request(at('503/text?body=é')))).response.text()", 'é'],
  ["(await failure(fetchText(at('429/text')))).retryAfter", 2000],
  ["(await failure(fetchText(at('200/text?body=long'), { maxBytes: 3 }))).name", 'RangeError'],
  ["(await failure(fetchText(at('200/stalled'), abortedSoon()))).name", 'AbortError'],
  ["(await failure(request(at('500/stalled'), abortedSoon()))).name", 'AbortError'],
];

const NODE_FETCH = `
  const nodeFetch = require('node-fetch');
  const { Headers, Request, Response } = nodeFetch;
  Object.assign(globalThis, { fetch: nodeFetch, Headers, Request, Response });`;

const OLD_SIGNALS = `
  const { AbortController, AbortSignal } = require('abort-controller');
  Object.assign(globalThis, { AbortController, AbortSignal });`;

/** whatwg-fetch is React Native's `fetch`. It needs these two classes, which Node lacks. */
const REACT_NATIVE = `
  ${OLD_SIGNALS}
  globalThis.XMLHttpRequest = class {
    responseType = '';
    open(method, url) { this.request = require('node:http').request(url, { method }); }
    setRequestHeader(name, value) { this.request.setHeader(name, value); }
    getAllResponseHeaders() { return this.headers.map((pair) => pair.join(': ')).join('\\r\\n'); }
    abort() { this.request.destroy(); this.onabort(); }
    send() {
      this.request.on('error', () => this.onerror()).end().on('response', (reply) => {
        Object.assign(this, { status: reply.statusCode, headers: Object.entries(reply.headers) });
        reply.toArray().then((chunks) => {
          this.response = new Blob(chunks);
          this.onload();
        }, () => this.onerror());
      });
    }
  };
  globalThis.FileReader = class {
    readAsText(blob) { blob.text().then((result) => Object.assign(this, { result }).onload()); }
    readAsArrayBuffer(blob) { blob.arrayBuffer().then((result) => Object.assign(this, { result }).onload()); }
  };
  for (const name of ['fetch', 'DOMException', 'TransformStream']) delete globalThis[name];
  require('whatwg-fetch');`;

describe('node-fetch 2', () => {
  const logged = (call) => `require('node:util').inspect(await failure(${call}))`;
  testCases(NODE_FETCH, [
    ...EVERYWHERE,
    ["await fetchText(at('200/text?body=1'), { agent: new (require('node:http').Agent)() })", '1'],
    ["(await failure(fetchText(at('200/endless'), { maxBytes: 9 }))).name", 'RangeError'],
    ["(await failure(request(at('500/endless')))).truncated", true],
    ["await (await failure(request(at('500/stalled')))).response.text()", 'start'],
    ["(await failure(fetchText(at('200/reset')))).code", 'ECONNRESET'],
    ...['200/reset', '401/text'].map((path) => [
      `${logged(`request(at('${path}?key=hunter2').replace('//', '//me:hunter2@'))`)}.includes('hunter2')`,
      false,
    ]),
  ]);
});

describe('node-fetch 2 with the abort-controller polyfill and no DOMException', () => {
  testCases(`${NODE_FETCH} ${OLD_SIGNALS} delete globalThis.DOMException;`, EVERYWHERE);
});

describe("Node's fetch with the abort-controller polyfill", () => {
  // The global AbortController stays native here.
  testCases("const Old = require('abort-controller');", [
    ["await fetchText(at('200/text?body=1'), new Old())", '1'],
    ["(await failure(fetchText(at('200/stalled'), abortedSoon(new Old())))).name", 'AbortError'],
  ]);
});

describe("React Native's polyfills", () => testCases(REACT_NATIVE, EVERYWHERE));

/**
 * Expo replaces only `fetch`, with one that gives streams and takes whatwg-fetch's Request. It also
 * makes React Native's FormData iterable. This `fetch` records each request in `sent`.
 */
const EXPO = `
  const streamingFetch = fetch;
  for (const name of ['fetch', 'Headers', 'Request', 'Response']) delete globalThis[name];
  globalThis.Blob = class Blob {};
  globalThis.FormData = class FormData {
    _parts = [];
    append(name, value) { this._parts.push([name, value]); }
    [Symbol.iterator]() { return this._parts.values(); }
  };
  require('whatwg-fetch');
  const sent = [];
  globalThis.fetch = (input, { headers, body, signal }) => {
    sent.push({ type: headers?.get('content-type'), body });
    return streamingFetch(input.url ?? input, { signal });
  };
  const sendAs = async (input, init) => (await fetchText(input, init), sent[0]);
  const post = (init) => new Request(at('200/text'), { method: 'POST', ...init });
  const formWith = (file, form = new FormData()) => (form.append('file', file), form);`;

describe('Expo', () =>
  testCases(EXPO, [
    ...EVERYWHERE,
    ...[
      "(await fetchAll([at('200/text?body=é')]))[0]",
      "(await fetchRace([at('200/text?body=é')]))",
      "(await failure(request(at('404/text?body=é')))).response",
    ].flatMap((response) => [
      [`(await ${response}.blob()).size`, 2],
      [`[...(await ${response}.bytes())]`, [195, 169]],
      [`[...(await ${response}.body.getReader().read()).value]`, [195, 169]],
    ]),
    ["await (await failure(request(at('500/stalled')))).response.text()", 'start'],
    ["(await failure(fetchText(at('200/endless'), { maxBytes: 9 }))).name", 'RangeError'],
    [`await (await failure(request(at('400/text?body="é"')))).response.clone().json()`, 'é'],
    [
      '(await sendAs(post(), { body: formWith(new Blob()) })).body._parts[0][1] instanceof Blob',
      true,
    ],
    [
      '(await sendAs(post(), { body: { file: new Blob() } })).body._parts[0][1] instanceof Blob',
      true,
    ],
    ["await sendAs(post({ body: 'old' }), { json: 1 })", { type: 'application/json', body: '1' }],
    [
      "(await sendAs(post({ headers: { 'content-type': 'text/plain' } }), { json: 1 })).type",
      'text/plain',
    ],
  ]));

describe('linkedom', () => {
  const xml = (body) => `fetchXml(at('200/text?body=${body}'), { DOMParser })`;
  testCases("const { DOMParser } = require('linkedom');", [
    [`(await ${xml('<?xml version="1.0"?><a>é</a>')}).documentElement.textContent`, 'é'],
    [
      "(await fetchHtml(at('200/text?body=<p>é'), { DOMParser })).querySelector('p').textContent",
      'é',
    ],
    ...['Service Unavailable', 'Service <b>Unavailable</b>', '<!-- empty -->'].map((body) => [
      `(await failure(${xml(body)})).name`,
      'SyntaxError',
    ]),
  ]);
});
