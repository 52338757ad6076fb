// The key of a call when there is no `key` option: its arguments and its `this`.
import type { Store } from '@asynclets/cache/internal';

/** Every key that is built here starts with this, so that it cannot equal a lone string argument. */
const MARK = '\0';

/** A key that includes a `this` starts with this, and has the next `MARK` where its arguments start. */
const WITH_THIS = '\0this';

/** A number for each object. Keys hold the numbers, so they keep no argument alive. */
const identities = new WeakMap<object, number>();
let identityCount = 0;

function describe(value: unknown): string {
  const isSymbol = typeof value === 'symbol';
  // A `WeakMap` takes any symbol but one from `Symbol.for`, which its name identifies.
  const byIdentity = isSymbol ? Symbol.keyFor(value) === undefined : Object(value) === value;
  if (!byIdentity) return `${typeof value} ${String(value)}`;
  if (!identities.has(value as object)) identities.set(value as object, identityCount++);
  return `#${identities.get(value as object)}`;
}

/** Gives two lists the same text only if their values are equal one by one, as keys of a `Map` are. */
function textOf(values: unknown[]): string {
  let key = MARK;
  for (const value of values) {
    const text = describe(value);
    key += `${text.length}:${text}`;
  }
  return key;
}

function keyOfArguments(args: unknown[]): unknown {
  const [first] = args;
  const isOwnKey = args.length === 1 && !(typeof first === 'string' && first[0] === MARK);
  return isOwnKey ? first : textOf(args);
}

/**
 * The keys of one memoized function. Most functions only ever see one `this`, so the calls on the
 * first one have keys that are made from their arguments alone.
 */
export class DefaultKeys {
  #firstThis: string | undefined;
  /** The keys of the entries for any other `this`, by the text of their arguments. */
  readonly #others = new Map<string, Set<string>>();

  constructor(store: Store<unknown, unknown>) {
    store.onChange = (key, isAdded) => {
      if (typeof key === 'string' && key.startsWith(WITH_THIS)) this.#index(key, isAdded);
    };
  }

  of(thisArg: unknown, args: unknown[]): unknown {
    const receiver = thisArg === undefined ? '' : describe(thisArg);
    this.#firstThis ??= receiver;
    if (receiver === this.#firstThis) return keyOfArguments(args);
    // JSON has no raw `MARK`, even if `this` is a string with one.
    return WITH_THIS + JSON.stringify(receiver) + textOf(args);
  }

  /** The keys that the calls with `args` may have, on any `this`. */
  allOf(args: unknown[]): unknown[] {
    const others = this.#others.size ? this.#others.get(textOf(args)) : undefined;
    return [keyOfArguments(args), ...(others ?? [])];
  }

  #index(key: string, isAdded: boolean): void {
    const text = key.slice(key.indexOf(MARK, 1));
    const keys = this.#others.get(text) ?? new Set();
    if (isAdded) keys.add(key);
    else keys.delete(key);
    if (keys.size) this.#others.set(text, keys);
    else this.#others.delete(text);
  }
}
