import { withRetry } from 'asynclets';
import { makeRetriable } from 'p-retry';
import { range } from '../catalog.js';

const size = 3_000_000;
const save = async ({ id }) => id;

const saveAll = (wrapped) => async (rows) => {
  let saved = 0;
  for (const row of rows) if ((await wrapped(row)) === row.id) saved++;
  return saved;
};

// All the rows stay alive, so anything that is kept for each argument would slow the later calls.
export default [
  {
    group: 'Single calls',
    name: 'withRetry over live rows',
    size,
    style: 'promise',
    input: () => range(size).map((id) => ({ id })),
    expected: () => size,
    contenders: {
      asynclets: saveAll(withRetry(save)),
      'p-retry': saveAll(makeRetriable(save, {})),
    },
  },
];
