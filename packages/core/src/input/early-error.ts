interface Emitter {
  on?(event: 'error', listener: (error: unknown) => void): unknown;
  off?(event: 'error', listener: (error: unknown) => void): unknown;
}

/**
 * A Node stream can fail before a lazy reader has opened it, and an `error` event that nobody listens
 * to ends the process. This listens until the function that it returns is called, which gives the
 * error if there was one. Open the stream at that moment.
 */
export function holdEarlyError(input: object): () => { error: unknown } | undefined {
  let failure: { error: unknown } | undefined;
  const onError = (error: unknown): void => {
    failure ??= { error };
  };
  const stream = Symbol.asyncIterator in input && 'off' in input ? (input as Emitter) : undefined;
  stream?.on?.('error', onError);
  return () => {
    stream?.off?.('error', onError);
    return failure;
  };
}
