// The arguments of `withRetry` that an attempt can use up.

/** What a Node stream says of itself. */
interface NodeStream {
  readableDidRead?: boolean;
  readableEnded?: boolean;
  destroyed?: boolean;
}

// These tests read no property, as an argument may be a proxy that throws on any.
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isNodeStream = (value: object): boolean => 'pipe' in value && Symbol.asyncIterator in value;

/** A collection may have a `next` too, but it knows its size. */
function isIterator(value: object): boolean {
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && 'next' in value && !('length' in value || 'size' in value);
}

/** Gives a function that tells whether the attempts from now on may have used up one of `args`. */
export function watchSources(args: unknown[]): () => boolean {
  const objects = args.filter(isObject);
  // An iterator and a web stream do not say whether they have been read.
  if (objects.some((value) => isIterator(value) || 'getReader' in value)) return () => true;
  // A stream that has ended already, such as a request whose body was parsed, has nothing to lose.
  const streams = (objects.filter(isNodeStream) as NodeStream[]).filter(
    (stream) => !stream.readableEnded && !stream.destroyed,
  );
  return () => streams.some((stream) => stream.readableDidRead || stream.destroyed);
}
