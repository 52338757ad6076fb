import fs from 'node:fs';
import type * as full from 'asynclets';
import type { Done, Options } from 'asynclets';
import * as mini from 'asynclets/mini';
import { expectTypeOf, test } from 'vitest';

declare const one: () => Promise<number>;
declare const text: () => string;
declare const mixed: (string | number)[];
declare const stream: AsyncIterable<number>;
declare const options: Options;
declare const oneDone: (done: Done<number>) => void;
declare const textDone: (done: (error: Error | null, text: string) => void) => void;
const isText = (value: unknown): value is string => typeof value === 'string';

test('results are as exact as the full ones', async () => {
  expectTypeOf(
    await mini.map([Promise.resolve(1)], async (n, index) => [n, index] as const),
  ).toEqualTypeOf<(readonly [number, number])[]>();
  expectTypeOf(await mini.map(new Map([['a', 1]]), ([key]) => key)).toEqualTypeOf<string[]>();
  expectTypeOf(await mini.filter(mixed, isText)).toEqualTypeOf<string[]>();
  expectTypeOf(await mini.reject(mixed, isText)).toEqualTypeOf<number[]>();
  expectTypeOf(await mini.filter(mixed, async (value) => value)).toEqualTypeOf<typeof mixed>();
  expectTypeOf(
    await mini.reject(mixed, (value, _, { signal }) => signal.aborted && value),
  ).toEqualTypeOf<typeof mixed>();
  expectTypeOf(
    await mini.parallel([one, text, Promise.resolve(true), ({ signal }) => signal]),
  ).toEqualTypeOf<[number, string, boolean, AbortSignal]>();
  expectTypeOf(await mini.parallel(new Set([one]))).toEqualTypeOf<number[]>();
  expectTypeOf(await mini.series([one, text])).toEqualTypeOf<[number, string]>();
  expectTypeOf(await mini.race([one, text])).toEqualTypeOf<number | string>();
  expectTypeOf(await mini.any([one, text])).toEqualTypeOf<number | string>();
  expectTypeOf(await mini.timeout(one, 1)).toEqualTypeOf<number>();
  expectTypeOf(await mini.retry(({ attempt }) => attempt)).toEqualTypeOf<number>();
  expectTypeOf(await mini.limiter(1)(one)).toEqualTypeOf<number>();
});

test('each step of a waterfall takes what the one before it gave', async () => {
  expectTypeOf(
    await mini.waterfall([one, (n) => n.toFixed(), async (s, { signal }) => [s, signal.aborted]]),
  ).toEqualTypeOf<(string | boolean)[]>();
  expectTypeOf(await mini.waterfall([])).toEqualTypeOf<undefined>();
  expectTypeOf(await mini.waterfall(new Set([one]))).toEqualTypeOf<number | undefined>();
  // @ts-expect-error
  mini.waterfall([one, (word: string) => word]);
});

test('a callback gets exact results', () => {
  mini.runParallel([oneDone, textDone], (_, results) =>
    expectTypeOf(results).toEqualTypeOf<[number, string]>(),
  );
  mini.runParallel({ oneDone }, (_, results) =>
    expectTypeOf(results).toEqualTypeOf<{ oneDone: number }>(),
  );
  mini.runSeries([oneDone, textDone], (_, results) =>
    expectTypeOf(results).toEqualTypeOf<[number, string]>(),
  );
  mini.arraySeries([oneDone, textDone], (_, results) =>
    expectTypeOf(results).toEqualTypeOf<[number, string]>(),
  );
  mini.arrayParallel([oneDone], (_, results) => expectTypeOf(results).toEqualTypeOf<[number]>());
  mini.arrayParallel(
    [
      function (done: Done<string>) {
        done(null, this.name);
      },
    ],
    { name: 'context' },
    (_, results) => expectTypeOf(results).toEqualTypeOf<[string]>(),
  );
  mini.asyncEach(['a'], fs.stat, (_, results) => expectTypeOf(results).toEqualTypeOf<fs.Stats[]>());
  expectTypeOf(mini.runParallel([(done) => done()])).toBeVoid();
  expectTypeOf(mini.arraySeries(null)).toBeVoid();
});

test('a context may stand for the options', () => {
  mini.retry((context) => mini.map([1], text, context));
  mini.retry((context) => mini.series([one], { ...context }));
  mini.map([1], (_, __, context) => mini.retry(one, { ...context, attempts: 2 }));
});

test('what is refused is a type error', () => {
  // @ts-expect-error
  mini.map(stream, text);
  // @ts-expect-error
  mini.map('abc', text);
  // @ts-expect-error
  mini.map({ a: 1 }, text);
  // @ts-expect-error
  mini.map([1], text, options);
  // @ts-expect-error
  mini.map([1], text, () => {});
  // @ts-expect-error
  mini.map([1], text, AbortSignal.abort());
  // @ts-expect-error
  mini.series([one], { concurrency: 2 });
  // @ts-expect-error
  mini.parallel({ one });
  // @ts-expect-error
  mini.race([one], { drain: true });
  // @ts-expect-error
  mini.series([one], { limit: 2 });
  // @ts-expect-error
  mini.series([1]);
  // @ts-expect-error
  mini.waterfall([one], { initial: 1 });
  // @ts-expect-error
  mini.timeout(1, 1);
  // @ts-expect-error
  mini.debounce(one, 1, { leading: true });
  // @ts-expect-error
  mini.retry(one, { maxDelay: 1 });
  // @ts-expect-error
  mini.limiter(1)(one, { weight: 2 });
  // @ts-expect-error
  mini.limiter(1).clear();
  // @ts-expect-error
  mini.runParallel([oneDone], { limit: 2 }, () => {});
  // @ts-expect-error
  mini.runParallel(new Set([oneDone]), () => {});
  // @ts-expect-error
  mini.runParallel([one], () => {});
  // @ts-expect-error
  mini.runSeries({ oneDone }, () => {});
  // @ts-expect-error
  mini.arraySeries([oneDone], { signal: AbortSignal.abort() });
  // @ts-expect-error
  mini.asyncEach([1], one, console.log);
});

test('concurrency, a promise for timeout, and the functions for a page', () => {
  expectTypeOf(mini.map([1], text, { concurrency: 2 })).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(mini.timeout(one(), 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(mini.sleep(1, { signal: AbortSignal.abort() })).toEqualTypeOf<Promise<void>>();
  expectTypeOf(mini.debounce(one, 1, { overlap: false })).toEqualTypeOf<
    mini.Debounced<[], Promise<number>>
  >();
  expectTypeOf(mini.latest(text)).toEqualTypeOf<mini.Latest<void, string>>();
  expectTypeOf(mini.limiter(1)).toEqualTypeOf<mini.Limiter>();
});

test('options have the names of the full ones, and can be passed to the full functions', () => {
  expectTypeOf<Parameters<typeof mini.map>[2]>().toEqualTypeOf<mini.Options | null | undefined>();
  expectTypeOf<mini.Options>().toExtend<full.Options>();
  expectTypeOf<mini.Options | mini.RetryOptions>().toExtend<Record<string, unknown>>();
  expectTypeOf<mini.RunSeriesOptions>().toExtend<full.Options>();
  expectTypeOf<mini.RunSeriesOptions>().toExtend<mini.Options>();
  expectTypeOf<mini.RunParallelOptions>().toExtend<full.RunParallelOptions>();
  expectTypeOf<mini.WaterfallOptions>().toExtend<full.WaterfallOptions>();
  expectTypeOf<mini.TimeoutOptions>().toExtend<full.TimeoutOptions>();
  expectTypeOf<mini.RetryOptions>().toExtend<full.RetryOptions>();
  expectTypeOf<mini.LimiterRunOptions>().toExtend<full.LimiterRunOptions>();
  expectTypeOf<mini.SleepOptions>().toExtend<full.SleepOptions>();
  expectTypeOf<mini.DebounceOptions>().toExtend<full.DebounceOptions>();
});
