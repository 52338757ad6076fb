import fc from 'fast-check';
import { kinds, type Node } from './kinds.js';

/** These kinds come up more often than the rest, because undoing, limits and holds are checked on them. */
const COMMON = [
  ...['saga', 'saga', 'map', 'map', 'map', 'limiter', 'limiter', 'mini limiter'],
  ...['timeout', 'timeout', 'timeout', 'mini timeout', 'mini timeout', 'mini timeout'],
];

const leaves = fc.record({
  kind: fc.constant('leaf'),
  children: fc.constant([]),
  fails: fc.constantFrom(false, false, false, true),
  timing: fc.constantFrom(
    'at once',
    'obeys its signal',
    'ignores its signal',
    'ignores its signal',
    'outlasts a deadline',
    'outlasts a deadline',
  ),
}) as fc.Arbitrary<Node>;

/** Trees in which every leaf is under at least `least` calls, and at most `most`. */
function trees(least: number, most: number): fc.Arbitrary<Node> {
  if (!most) return leaves;
  const calls = fc
    .record({
      kind: fc.constantFrom(...Object.keys(kinds), ...COMMON),
      children: fc.array(trees(least - 1, most - 1), { minLength: 1, maxLength: 3 }),
      limit: fc.constantFrom(1, 1, 2, 3),
      isFromCopy: fc.boolean(),
      ownSignal: fc.constantFrom(undefined, 'source', 'apart'),
      drain: fc.constantFrom(
        undefined,
        undefined,
        undefined,
        undefined,
        undefined,
        true,
        true,
        false,
      ),
    })
    .map((node) => {
      const { wraps, repeats, takesDrain, takesOwnSignal } = kinds[node.kind];
      const children =
        wraps || repeats ? Array(repeats ?? 1).fill(node.children[0]) : node.children;
      return {
        ...node,
        children,
        drain: takesDrain ? node.drain : undefined,
        ownSignal: takesOwnSignal ? node.ownSignal : undefined,
      } as Node;
    });
  return least > 0 ? calls : fc.oneof(leaves, calls);
}

/** A tree, and the order of events. The abort comes before the step at `abortAt`, if there is one. */
export const programs = fc.record({
  tree: trees(3, 5),
  abortAt: fc.nat(12),
  /** The same for the signal that aborts apart from the root's. */
  abortApartAt: fc.nat(12),
  /** The root gets a signal from `AbortSignal.any`, which aborts after the listeners of its source. */
  isDerived: fc.boolean(),
  steps: fc.array(
    fc.record({
      /** Which running leaf finishes. With 0, the clock moves instead. */
      pick: fc.nat(6),
      /** How many microtasks pass before the next step. With `Infinity`, all of them do. */
      pause: fc.constantFrom(Infinity, Infinity, Infinity, 0, 1, 2, 3, 5, 8),
    }),
    { maxLength: 20, size: 'max' },
  ),
});

export type Program = typeof programs extends fc.Arbitrary<infer P> ? P : never;
