export type { Items, Options, Progress } from '@asynclets/core';
export { fetchAll } from './fetch-all.js';
export { fetchBoolean } from './fetch-boolean.js';
export { fetchHtml } from './fetch-html.js';
export { fetchInteger } from './fetch-integer.js';
export { fetchJson } from './fetch-json.js';
export { fetchNumber } from './fetch-number.js';
export { fetchRace } from './fetch-race.js';
export { fetchText } from './fetch-text.js';
export { fetchXml } from './fetch-xml.js';
export { HttpError } from './http-error.js';
export { request, request as default } from './request.js';
export type {
  FetchDocumentInit,
  FetchFormat,
  FetchInit,
  FetchInput,
  FetchOptions,
  FetchReadInit,
  FetchResult,
  FetchResults,
  GlobalDocument,
  MarkupType,
} from './types.js';
