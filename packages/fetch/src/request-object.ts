// What we need to know of a `Request`, whichever platform or polyfill made it.
import { kindOf } from './kind.js';

/** `instanceof` finds the Request of a polyfill, and `kindOf` finds one from another frame. */
export const isRequest = (input: unknown): input is Request =>
  input instanceof Request || kindOf(input) === 'Request';

/** The Request of Firefox or of whatwg-fetch has no `body` property. The latter has `_bodyInit`. */
export function mayHaveBody(request: Request): boolean {
  if (request.body !== undefined) return request.body !== null;
  return !('_bodyInit' in request) || Reflect.get(request, '_bodyInit') != null;
}
