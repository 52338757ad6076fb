import { type Cargo, cargo } from '@asynclets/cargo';
import { expectTypeOf, test } from 'vitest';

test('rate and size can be set, and a mock needs neither', () => {
  const rows = cargo(async (batch: string[]) => batch.length);
  rows.size = 2;
  rows.rate = { count: 1, ms: 1 };
  // @ts-expect-error: a rate is replaced whole
  rows.rate.count = 2;
  rows.rate = undefined;
  expectTypeOf<Omit<typeof rows, 'rate' | 'size'>>().toExtend<Cargo<string, number>>();
});
