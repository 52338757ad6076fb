import { retry } from 'asynclets';
import { retry as toolkitRetry } from 'es-toolkit';
import pRetry from 'p-retry';

const SIZE = 1000;
const succeed = async () => 1;

const callInTurn = (retryWith) => async () => {
  let sum = 0;
  for (let call = 0; call < SIZE; call++) sum += await retryWith(succeed);
  return sum;
};

export default [
  {
    group: 'Single calls',
    name: 'retry of a task that succeeds',
    shown: '`retry` of a task that succeeds',
    size: SIZE,
    style: 'promise',
    input: () => undefined,
    expected: () => SIZE,
    contenders: {
      asynclets: callInTurn(retry),
      'p-retry': callInTurn(pRetry),
      'es-toolkit': callInTurn(toolkitRetry),
    },
    targets: [{ against: ['p-retry'], most: 1 }],
  },
];
