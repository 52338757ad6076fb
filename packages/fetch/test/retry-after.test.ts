import { fetchText, HttpError } from '@asynclets/fetch';
import { afterEach, expect, test, vi } from 'vitest';
import { failureOf, reply, serve } from './server.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['120', 120_000],
  ['0', 0],
  ['007', 7000],
  ['120.25', 120_250],
  ['1.1', 1100],
  ['1000000000', 1e12],
  ['1000000001', 0],
  [`${Date.UTC(2026, 10, 6, 8, 50) / 1000}`, 59_750],
  [`${Date.UTC(2026, 10, 6, 8, 50) / 1000}.25`, 60_000],
  [`${Date.UTC(2026, 10, 6, 8, 50)}`, 59_750],
  ['9'.repeat(400), Number.MAX_SAFE_INTEGER],
  ['Fri, 06 Nov 2026 08:49:37 GMT', 36_750],
  ['Friday, 06-Nov-26 08:49:37 GMT', 36_750],
  ['Fri Nov  6 08:49:37 2026', 36_750],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 0],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
  ['Friday, 06-Nov-76 08:49:00 GMT', Date.UTC(2076, 10, 6) - Date.UTC(2026, 10, 6) - 250],
  ...['', '-1', '+1', '1.', '1,5', '1e3', '0x10', '3, 3', '5 seconds', 'soon', '2030-01-01'].map(
    (header) => [header, undefined],
  ),
  ['Sun, 31 Feb 2027 08:49:37 GMT', undefined],
  ['Fri, 06 Foo 2026 08:49:37 GMT', undefined],
  ['Fri, 06 Nov 2026 25:49:37 GMT', undefined],
  ['Fri, 06 Nov 2026 08:49:37', undefined],
])('Retry-After %j gives %s', (header, ms) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  vi.useFakeTimers({ now: Date.UTC(2026, 10, 6, 8, 49, 0, 250) });
  const response = new Response('', { status: 429, headers: { 'retry-after': header } });
  expect(new HttpError(response).retryAfter).toBe(ms);
});

test.each([
  [{ 'retry-after': '3' }, 3000],
  [{}, undefined],
])('a reply with %j gives %s', async (headers, ms) => {
  const { url } = await serve(reply('', 503, headers));
  expect(await failureOf(fetchText(url))).toHaveProperty('retryAfter', ms);
});
