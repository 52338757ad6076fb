/**
 * The objects that `withRetry` has been called with. It adds no context to the arguments, so this is
 * how the function inside it can tell that it may get the same object again.
 */
export const retriedArguments = /* @__PURE__ */ new WeakSet<object>();
