import fc from 'fast-check';
import { expect, test } from 'vitest';

type Plain = (...args: never[]) => unknown;

/** A combinator, and the synchronous code that must give the same outcome. */
export interface Model<T> {
  /** The items to try it on. */
  item: fc.Arbitrary<T>;
  /** It runs one task at a time, and takes no limit. */
  series?: boolean;
  /** A synchronous function for both sides. Its length is how many arguments it takes. */
  fn: Plain;
  /** Makes the call, with `fn` turned into a task of the style that `ending` picks. */
  call(input: Iterable<T> | AsyncIterable<T>, fn: Plain, ...ending: unknown[]): unknown;
  /** The right result, or a throw of the right error. */
  expected(items: T[], fn: Plain): unknown;
  /** Options to add to every call. */
  options?: object;
}

const inputs = {
  array: (items) => items,
  iterator: (items) => items.values(),
  async *asyncIterator(items) {
    yield* items;
  },
};

const settle = async (action) => (await Promise.allSettled([(async () => action())()]))[0];

/** Tests a combinator against its model: in both styles, under limits, with tasks finishing in any order. */
export function testAgainstModel<T>(title: string, model: Model<T>): void {
  const programs = fc.record({
    items: fc.array(model.item, { maxLength: 24, size: 'max' }),
    kind: fc.constantFrom(...Object.keys(inputs)),
    limit: fc.constantFrom(undefined, 1, 2, 5, Infinity),
    late: fc.infiniteStream(fc.boolean()),
    scheduler: fc.scheduler(),
  });

  test.each(['promise', 'callback'])(`${title}, in %s style`, async (style) => {
    const property = fc.asyncProperty(programs, async ({ items, kind, limit, late, scheduler }) => {
      const task = (...args) => {
        const work = () => {
          const value = model.fn(...(args.slice(0, model.fn.length) as never[]));
          return style === 'promise' ? value : args.at(-1)(null, value);
        };
        return late.next().value ? scheduler.schedule(Promise.resolve()).then(work) : work();
      };
      Object.defineProperty(task, 'length', { value: model.fn.length + 1 });
      const call = (...callback) =>
        model.call(
          inputs[kind](items),
          task,
          { ...model.options, ...(!model.series && { limit }) },
          ...callback,
        );
      const withCallback = () =>
        new Promise((resolve, reject) => {
          call((error, result) => (error ? reject(error) : resolve(result)));
        });

      const outcome = await scheduler.waitFor(settle(style === 'promise' ? call : withCallback));
      expect(outcome).toStrictEqual(await settle(() => model.expected([...items], model.fn)));
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
}
