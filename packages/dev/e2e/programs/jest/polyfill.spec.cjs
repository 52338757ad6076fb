// As in React Native: polyfilled signals, and no DOMException.
const { AbortController, AbortSignal } = require('abort-controller');

Object.assign(globalThis, { AbortController, AbortSignal, DOMException: undefined });
require('./old-signals.cjs');
