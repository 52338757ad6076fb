import { type Done, series, type TaskContext } from '@asynclets/run-series';
import { expectTypeOf, test } from 'vitest';

test('with no callback, a task gets a context and gives what it returns', () => {
  const results = series([
    (context) => {
      expectTypeOf(context).toEqualTypeOf<TaskContext>();
      return 1;
    },
    async () => 'two',
  ]);
  expectTypeOf(results).toEqualTypeOf<Promise<[number, string]>>();
  expectTypeOf(series({ a: async () => 1 })).toEqualTypeOf<Promise<{ a: number }>>();
  // @ts-expect-error: without a callback there is no `done`
  series([(done: Done<number>) => done(null, 1)]);
});

test('with a callback, a task gets done', () => {
  series([(done: Done<number>) => done(null, 1)], (_error, results) => {
    expectTypeOf(results).toEqualTypeOf<[number]>();
  });
});
