import { cargo } from '@asynclets/cargo';
import { type QueueOptions, type QueueRate, queue } from '@asynclets/queue';
import { expectTypeOf, test } from 'vitest';

declare const signal: AbortSignal;
const rate: QueueRate = { count: 2, ms: 100 };
const options: QueueOptions = { rate, signal };

test('the waiting items have the type of the worker’s item', () => {
  const line = queue(async (name: string) => name.length, options);
  expectTypeOf(line.items()).toEqualTypeOf<string[]>();
  expectTypeOf(line.remove((name) => expectTypeOf(name).toBeString())).toBeNumber();
  expectTypeOf(line.setPriority((name) => expectTypeOf(name).toBeString(), 1)).toBeNumber();
  expectTypeOf(line.close()).toEqualTypeOf<Promise<void>>();
});

test('a cargo lists and tests single items', () => {
  const line = cargo(async (names: string[]) => names.length, options);
  expectTypeOf(line.items()).toEqualTypeOf<string[]>();
  line.remove((name) => expectTypeOf(name).toBeString());
});

test('refuses mistakes', () => {
  // @ts-expect-error: a rate has a window
  queue(async () => 1, { rate: { count: 1 } });
  // @ts-expect-error: a test is a function
  queue(async (name: string) => name).remove('a');
  // @ts-expect-error: no priority
  queue(async () => 1).setPriority(() => true);
});
