import { type Scope, scope, type TaskContext } from '@asynclets/scope';
import { expectTypeOf, test } from 'vitest';

test('the results of the body and of each task keep their types', () => {
  const total = scope(async ({ spawn, background, signal }) => {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    expectTypeOf(spawn(async (context) => context)).toEqualTypeOf<Promise<TaskContext>>();
    expectTypeOf(background(() => 1)).toBeVoid();
    return spawn(() => 1);
  });
  expectTypeOf(total).toEqualTypeOf<Promise<number>>();
});

test('a promise is not a task, and a scope has no limit', () => {
  // @ts-expect-error: a promise has started already, and cannot be aborted
  scope(({ spawn }: Scope) => spawn(Promise.resolve(1)));
  // @ts-expect-error: there is no such option
  scope(() => 1, { limit: 1 });
});
