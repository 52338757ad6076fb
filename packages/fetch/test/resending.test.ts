import { Readable } from 'node:stream';
import { gc } from '@asynclets/dev/testing';
import { fetchAll, fetchRace, fetchText, request } from '@asynclets/fetch';
import { retry, withRetry, withTimeout } from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, reply, serve } from './server.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const method = 'PUT';
const soon = { delay: 0, attempts: 3 };
const bodies = (seen) => seen.map(({ body }) => `${body}`);
const refusal = (url, example = '') =>
  `TypeError: fetchText: PUT ${url} cannot send a body that was already read; make a new one for each attempt${example}`;
const CLONE = ', as with request.clone()';

/** A server whose first `failures` replies are 503s. */
async function busyServer(failures = 1) {
  const server = await serve((response) =>
    response.writeHead(server.seen.length > failures ? 200 : 503).end('ok'),
  );
  return server;
}

async function* rows() {
  yield Buffer.from('r');
  yield Buffer.from('ow');
}

function iterableOver(generator) {
  const iterator = { next: () => generator.next() };
  return { [Symbol.asyncIterator]: () => iterator };
}

const ITERATORS = [
  ['a generator', rows],
  ['an iterable with one iterator', () => iterableOver(rows())],
  ['a Node stream', () => Readable.from(rows())],
];

describe.each([...ITERATORS, ['a web stream', () => new Blob(['row']).stream()]])(
  '%s',
  (_, makeBody) => {
    test('is not sent again, and the error has the first failure as its cause', async () => {
      const { url, seen } = await busyServer();
      const error = await failureOf(withRetry(fetchText, soon)(url, { method, body: makeBody() }));
      expect([`${error}`, error.cause.status, bodies(seen)]).toEqual([refusal(url), 503, ['row']]);
    });

    test('is not sent again after a success, or by two requests at once', async () => {
      const { url, seen } = await serve(reply('ok'));
      const init = { method, body: makeBody() };
      const [first, second] = [fetchText(url, init), failureOf(fetchText(url, init))];
      expect([await first, `${await second}`]).toEqual(['ok', refusal(url)]);
      const error = await failureOf(fetchText(url, init));
      expect([`${error}`, 'cause' in error, bodies(seen)]).toEqual([refusal(url), false, ['row']]);
    });

    test('is sent by each attempt that makes its own', async () => {
      const { url, seen } = await busyServer();
      await retry((context) => fetchText(url, { ...context, method, body: makeBody() }), soon);
      expect(bodies(seen)).toEqual(['row', 'row']);
    });

    test('is not used up by a call that sends nothing', async () => {
      const { url, seen } = await serve(reply());
      const init = { method, body: makeBody() };
      await failureOf(fetchText(url, { ...init, signal: AbortSignal.abort() }));
      await failureOf(fetchText(url, { ...init, maxBytes: 0 }));
      await fetchText(url, init);
      expect(bodies(seen)).toEqual(['row']);
    });
  },
);

test.each(ITERATORS)('%s that a failed attempt never read is sent by the next', async (_, make) => {
  const { url, seen } = await serve(reply());
  vi.spyOn(globalThis, 'fetch').mockRejectedValueOnce(TypeError('fetch failed'));
  await withRetry(fetchText, soon)(url, { method, body: make() });
  expect(bodies(seen)).toEqual(['row']);
});

test('an attempt that has failed cannot start to read the body', async () => {
  const { url, seen } = await serve(reply());
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValueOnce(TypeError('fetch failed'));
  const init = { method, body: rows() };
  await failureOf(fetchText(url, init));
  await expect(fetch.mock.calls[0][1].body.next()).rejects.toThrow('The request has ended');
  await fetchText(url, init);
  expect(bodies(seen)).toEqual(['row']);
});

test('an iterable that starts afresh is sent by each attempt', async () => {
  const { url, seen } = await busyServer();
  await withRetry(fetchText, soon)(url, { method, body: { [Symbol.asyncIterator]: rows } });
  expect(bodies(seen)).toEqual(['row', 'row']);
});

describe.each([
  ['retry', retry],
  ['the mini retry', mini.retry],
])('a Request in %s', (_, retry) => {
  test.each([
    ['a context', fetchText],
    ['a copy of one', (input, context) => request(input, { ...context, cache: 'no-store' })],
    ['a wrapper', withTimeout(fetchText, 60_000)],
    ['fetchAll', (input, context) => fetchAll([input], context)],
    ["fetchRace's init", (input, init) => fetchRace([input], { init })],
  ])('sends its body in each attempt, through %s', async (_, call) => {
    const warn = vi.spyOn(console, 'warn');
    const { url, seen } = await busyServer(2);
    const input = new Request(url, { method, body: 'row', headers: { 'x-id': '7' } });
    await retry((context) => call(input, context), soon);
    const headers = { 'x-id': '7', 'content-length': '3' };
    expect(seen).toMatchObject(Array(3).fill({ method, headers, body: Buffer.from('row') }));
    expect(warn).not.toHaveBeenCalled();
  });

  test('keeps its body when the copies are collected', async () => {
    const { url, seen } = await busyServer();
    const input = new Request(url, { method, body: 'row' });
    const shouldRetry = () =>
      gc()
        .then(gc)
        .then(() => true);
    await retry((context) => fetchText(input, context), { ...soon, shouldRetry });
    expect(bodies(seen)).toEqual(['row', 'row']);
  });

  test('does not send a stream again', async () => {
    const { url, seen } = await busyServer();
    const input = new Request(url, { method, body: rows(), duplex: 'half' });
    const error = await failureOf(retry((context) => fetchText(input, context), soon));
    expect([`${error}`, error.cause.status, bodies(seen)]).toEqual([
      refusal(url, CLONE),
      503,
      ['row'],
    ]);
  });
});

test.each([[[]], [[{ signal: null }]]])(
  'withRetry sends a Request again, with %j',
  async (rest) => {
    const { url, seen } = await busyServer();
    const input = new Request(url, { method: 'POST', body: 'row' });
    expect(await withRetry(fetchText, soon)(input, ...rest)).toBe('ok');
    expect(bodies(seen)).toEqual(['row', 'row']);
  },
);

test.each([
  ['fetchAll, in an array', fetchAll, (input) => [input]],
  ['fetchAll, in an object', fetchAll, (input) => ({ input })],
  ['fetchRace, in a Set', fetchRace, (input) => new Set([input])],
])('withRetry sends a Request again through %s', async (_, fetchMany, urlsWith) => {
  const { url, seen } = await busyServer();
  await withRetry(fetchMany, soon)(urlsWith(new Request(url, { method, body: 'row' })));
  expect(bodies(seen)).toEqual(['row', 'row']);
});

test('outside a retry a Request is not copied, and a second sending names the first failure', async () => {
  const { url, seen } = await busyServer();
  const input = new Request(url, { method, body: 'row' });
  const clone = vi.spyOn(input, 'clone');
  const first = await failureOf(fetchText(input));
  const second = await failureOf(fetchText(input));
  expect([`${second}`, bodies(seen)]).toEqual([refusal(url, CLONE), ['row']]);
  expect(second.cause).toBe(first);
  expect(clone).not.toHaveBeenCalled();
});

test('a Request whose body is absent or replaced is not copied', async () => {
  const { url } = await serve(reply());
  const inputs = [new Request(url), new Request(url, { method, body: 'old' })];
  const clone = vi.spyOn(Request.prototype, 'clone');
  await retry((context) => fetchText(inputs[0], context));
  await retry((context) => fetchText(inputs[1], { ...context, json: 1 }));
  expect(clone).not.toHaveBeenCalled();
});
