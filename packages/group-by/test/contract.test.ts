import { describeContract } from '@asynclets/dev/testing';
import { groupBy } from '@asynclets/group-by';

describeContract({
  name: 'groupBy',
  call: groupBy,
  input: 'items',
  fn: 'key',
  value: (index) => index % 2,
  result: (finished) =>
    new Map(
      finished.map(({ value }) => [
        value,
        finished.filter((task) => task.value === value).map(({ item }) => item),
      ]),
    ),
});
