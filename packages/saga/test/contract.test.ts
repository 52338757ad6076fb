import { describeContract } from '@asynclets/dev/testing';
import { saga } from '@asynclets/saga';

const shared = {
  name: 'saga',
  call: saga,
  input: 'steps',
  series: true,
  alwaysDrains: true,
  partialResults: true,
  expectedEntry: 'a function or { up, down }',
};

describeContract(shared);
describeContract({ ...shared, entry: (up) => ({ up, down: async () => {} }) });
