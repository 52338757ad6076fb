// Gets the URLs that it is given, under a timeout of an hour, and aborts when its input ends.

import { get } from '@asynclets/dev-testing/flaky-server.js';
import { map, withRetry, withTimeout } from 'asynclets';

const controller = new AbortController();
process.stdin.on('end', () => controller.abort()).resume();

const patientGet = withRetry(withTimeout(get, 3_600_000), {
  delay: (_attempt, error) => error.retryAfter ?? 0,
  onRetry: (_error, _attempt, ms) => ms && console.log(`waiting ${ms}`),
});
try {
  const texts = await map(process.argv.slice(2), patientGet, {
    limit: 3,
    signal: controller.signal,
  });
  console.log(texts.join());
} catch (error) {
  console.log(error.name);
}
process.stdin.destroy();
