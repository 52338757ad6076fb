/** Gives an object that is empty until `promise` has settled, and then has its `value` or `error`. */
export function watch(promise): { value?: unknown; error?: unknown } {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return outcome;
}
