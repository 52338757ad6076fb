import { expect, test } from 'vitest';
import { isCloseEnough } from '../figures.js';

test.each([
  ['| `map` | 2,415 | p-map | 850 |', '| `map` | 2,408 | p-map | 857 |', true],
  ['| `map` | 2,415 |', '| `map` | 2,450 |', false],
  ['| `map` | 2,415 |', '| `race` | 2,415 |', false],
  ['is **1.9 kB**', 'is **2.0 kB**', true],
  ['is **1.9 kB**', 'is **2.1 kB**', false],
])('%s is close enough to %s: %s', (stated, measured, expected) => {
  expect(isCloseEnough(stated, measured)).toBe(expected);
});
