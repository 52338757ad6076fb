import { describeContract } from '@asynclets/dev/testing';
import { fanOut } from '@asynclets/pipe';
import { parallel } from '@asynclets/run-parallel';

/** A caller's context that is never aborted, in whose place each function gets its own. */
const [context] = await parallel([(own) => own]);

describeContract({
  name: 'fanOut',
  call: async (fns, options) => fanOut(fns, options)(context),
  objects: 'plain',
  promiseOnly: true,
});
