import { type Done, parallel, type TaskContext } from '@asynclets/run-parallel';
import { expectTypeOf, test } from 'vitest';

test('with no callback, a task gets a context and gives what it returns', () => {
  const results = parallel([
    (context) => {
      expectTypeOf(context).toEqualTypeOf<TaskContext>();
      return 1;
    },
    async () => 'two',
  ]);
  expectTypeOf(results).toEqualTypeOf<Promise<[number, string]>>();
  expectTypeOf(parallel({ a: async () => 1 })).toEqualTypeOf<Promise<{ a: number }>>();
  // @ts-expect-error: without a callback there is no `done`
  parallel([(done: Done<number>) => done(null, 1)]);
});

test('with a callback, a task gets done', () => {
  parallel([(done: Done<number>) => done(null, 1)], (_error, results) => {
    expectTypeOf(results).toEqualTypeOf<[number]>();
  });
});
