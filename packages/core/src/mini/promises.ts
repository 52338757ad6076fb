/** Keeps `promise` from becoming an unhandled rejection, and returns it. */
export const markHandled = <T>(promise: Promise<T>): Promise<T> => {
  promise.catch(() => {});
  return promise;
};
