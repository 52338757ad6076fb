import { type Input, type Run, watchPromises } from '@asynclets/core';

/** Gives the items of `input` from the last to the first. Each keeps its index as its key. */
export function reverse(input: Input, run: Run): Input {
  const { items, source } = input;
  const indexesOf = (list: unknown[]): number[] => list.map((_, index) => index).reverse();
  if (!source) return { ...input, keys: indexesOf(items), items: items.reverse() };

  const gathered: unknown[] = [];
  const keys: number[] = [];
  return {
    ...input,
    keys,
    source: {
      ...source,
      isOpen: () => source.isOpen() || (run.isOpen && gathered.length > 0),
      take(reader) {
        // The last item is not known until the source has been read to its end.
        while (run.isOpen && source.isOpen()) {
          const item = source.take(reader);
          if (!item) break;
          gathered.push(item.value);
          if (run.style === 'promise') watchPromises(gathered, gathered.length - 1);
        }
        if (source.isOpen() || !gathered.length) return undefined;
        keys.push(gathered.length - 1);
        return { value: gathered.pop() };
      },
    },
  };
}
