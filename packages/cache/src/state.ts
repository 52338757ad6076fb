// A method that is called through a proxy, as with Vue's `reactive`, gets the proxy as `this`, and
// a proxy has no private fields. So a cache keeps its state in an ordinary property. That property
// is a function, because a deep proxy would wrap an object, and then all that the object holds.

/** A registered symbol, because the CommonJS build has this file in both of its entry points. */
const STATE = /* @__PURE__ */ Symbol.for('asynclets.cache');

export function attachState(owner: object, state: object): void {
  Object.defineProperty(owner, STATE, { value: () => state, configurable: true });
}

export const stateOf = <State>(owner: object): State =>
  (owner as { [STATE]: () => State })[STATE]();
