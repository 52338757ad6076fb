// TypeScript, and the plugin that uses it, are loaded with `require`. An `import` would first scan
// the compiler's 9 MB for the names of its exports, which is a quarter of a package's build time.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const ts = require('typescript');
export const { dts } = require('rollup-plugin-dts');
