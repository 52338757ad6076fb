import { invalid } from '@asynclets/core';
import { expect, test } from 'vitest';

test.each([
  ['a generator', (function* () {})()],
  ['an instance of a class with no name', new (class {})()],
  ['an object with no prototype', Object.create(null)],
])('an argument error calls %s an Object', (_, value) => {
  expect(() => invalid('map', 'fn', 'a function', value)).toThrow(
    new TypeError('map: fn must be a function, got Object'),
  );
});
