/** React Native's own classes of these names have no `Symbol.toStringTag`. */
const UNTAGGED_CLASSES = ['Blob', 'FormData', 'URL', 'URLSearchParams'];

function isInstanceOfGlobal(value: unknown, name: string): boolean {
  const global = Reflect.get(globalThis, name);
  return !!global?.prototype && value instanceof global;
}

/** The name of a value's built-in class. Unlike `instanceof` alone, it works across frames. */
export function kindOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // Node loads its own fetch when `FormData` is first read, so a plain object does not get that far.
  if (tag !== 'Object' || Object.getPrototypeOf(value) === Object.prototype) return tag;
  return UNTAGGED_CLASSES.find((name) => isInstanceOfGlobal(value, name)) ?? tag;
}

export const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(kindOf(value));

export const isForm = (value: unknown): boolean =>
  /^(FormData|URLSearchParams|HTMLFormElement)$/.test(kindOf(value));

/** Whether `value` is an array, or an object whose content is its properties, unlike a Map's. */
export function isData(value: unknown): value is object {
  const kind = kindOf(value);
  if (kind === 'Object' || Array.isArray(value)) return true;
  if (isBlob(value) || isForm(value) || ArrayBuffer.isView(value)) return false;
  // A user's class may have a tag as the platform's do. It differs in having properties to send.
  return (
    Symbol.toStringTag in Object(value) &&
    Object.keys(value as object).length > 0 &&
    !isInstanceOfGlobal(value, kind)
  );
}
