import * as library from 'asynclets';
import { expect, test } from 'vitest';
import { stackTraceCases, theCaller } from '../../dev/testing/stack-traces.js';

test.each(Object.entries(stackTraceCases(library)))(
  '%s: the stack names the function that awaited the call',
  async (_, call) => expect(await theCaller(call)).toMatch(/^ {4}at (async )?theCaller /m),
);

test('more tasks than Promise.all takes can start together', async () => {
  const settled = Promise.resolve(1);
  const results = await library.map(Array(2 ** 21 + 1).fill(0), () => settled);
  expect([results.length, results.at(-1)]).toEqual([2 ** 21 + 1, 1]);
});
