// TypeScript, and the plugin that uses it, are loaded with `require`. An `import` would first scan
// the compiler's 9 MB for the names of its exports, which is a quarter of a package's build time.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const ts = require('typescript');
export const { dts } = require('rollup-plugin-dts');

/** The syntax tree of a source file or a declaration file. */
export const parse = (text, name = 'index.d.ts') =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
