import {
  auto,
  callbackQueue,
  type Done,
  map,
  memoize,
  parallel,
  promisify,
  retry,
  runParallel,
  runSeries,
  saga,
  series,
  sleep,
  type TaskContext,
  timeout,
} from 'asynclets';
import { expectTypeOf, test } from 'vitest';

declare const measure: (file: string, done: (error: Error | null, size: number) => void) => void;
const tasks = [async () => 1, async () => 'text'] as const;

test('parallel and series give each task a context', async () => {
  expectTypeOf(await parallel([({ signal }) => signal.aborted, 1])).toEqualTypeOf<
    [boolean, number]
  >();
  expectTypeOf((await series({ a: (context) => sleep(1, context) })).a).toBeVoid();
});

test('a runner is a task', async () => {
  expectTypeOf(await timeout(runParallel.factory(tasks), 100)).toEqualTypeOf<[number, string]>();
  expectTypeOf(await retry(runParallel.factory(tasks))).toEqualTypeOf<[number, string]>();
  expectTypeOf(await series([runParallel.factory(tasks)])).toEqualTypeOf<[[number, string]]>();
});

test('a runner is still a task in callback style', () => {
  const runner = runParallel.factory([(done: Done<number>) => done(null, 1)]);
  expectTypeOf(runner(() => {})).toBeVoid();
  runSeries([runner], (_, all) => expectTypeOf(all).toEqualTypeOf<[[number]]>());
  timeout(runner, 100, (_, all) => expectTypeOf(all).toEqualTypeOf<[number]>());
  expectTypeOf(promisify(runner)).returns.resolves.toEqualTypeOf<[number]>();
});

test('a promisified function is an item function', async () => {
  expectTypeOf(await map(['a'], promisify(measure))).toEqualTypeOf<number[]>();
});

test('the context of a drop-in can be passed on', () => {
  expectTypeOf(runSeries([(context) => sleep(1, context)])).resolves.toExtend<[unknown]>();
  const waited = runParallel([(context) => sleep(1, context).then(() => 1)]);
  expectTypeOf(waited).resolves.toEqualTypeOf<[number]>();
});

test('a memoized function takes the context that its function declares', async () => {
  const memoized = memoize(async (_table: string, page: number, _context?: TaskContext) => [page]);
  const pages = await map([1], (page, _, context) => memoized('users', page, context));
  expectTypeOf(pages).toEqualTypeOf<number[][]>();
});

test('a task may pass a value beside an error', () => {
  const task = (done: Done<number>) => done(new Error('partly'), 1);
  retry(task, (error, value) => error && expectTypeOf(value).toBeNumber());
  auto({ task }, (error, all) => error && expectTypeOf(all).toEqualTypeOf<{ task: number }>());
  saga([task], (error, all) => error && expectTypeOf(all).toEqualTypeOf<[number]>());
  callbackQueue((_: string, done: Done<number>) => task(done)).push(
    'item',
    (error, value) => error && expectTypeOf(value).toBeNumber(),
  );
});
