import { describeContract } from '@asynclets/dev/testing';
import { runSeries } from '@asynclets/run-series';

describeContract({
  name: 'runSeries',
  call: runSeries,
  input: 'tasks',
  objects: 'any',
  series: true,
  readsArrayLive: true,
  partialResults: true,
  dropIn: { eager: false, noError: null },
});
