import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { outputIn } from '../commands.js';
import { withScratchFolder } from '../folders.js';

const SCRIPT = fileURLToPath(new URL('../load-entries.js', import.meta.url));

const manifestOf = (name) =>
  JSON.stringify({
    name,
    type: 'module',
    exports: {
      '.': { import: './dist/index.js', require: './dist/index.cjs' },
      './*': { default: './dist/extra/*.cjs' },
    },
  });

/** The failures in a project where `user` has these built files, and `engine` exports `start`. */
const failuresWith = (built) =>
  withScratchFolder(async (project) => {
    const files = {
      '../package.json': JSON.stringify({ dependencies: { engine: '*', user: '*' } }),
      'engine/package.json': manifestOf('engine'),
      'engine/dist/index.js': 'export const start = () => {};',
      'engine/dist/index.cjs': 'exports.start = () => {};',
      'user/package.json': manifestOf('user'),
    };
    for (const [name, text] of Object.entries({ 'index.js': '', 'index.cjs': '', ...built })) {
      files[`user/dist/${name}`] = text;
    }
    for (const [name, text] of Object.entries(files)) {
      const file = join(project, 'node_modules', name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    return JSON.parse(await outputIn(project, process.execPath, SCRIPT));
  });

it('finds a missing name that is only used in a function, and not that of a local variable', async () => {
  const code = `
    const engine = require('engine');
    exports.run = () => [engine.start(), engine.stop()];
    exports.measure = (engine) => engine.size;`;
  expect(await failuresWith({ 'index.cjs': code })).toEqual([
    `${join('user/dist/index.cjs')} takes stop from engine, which would not export it.`,
  ]);
});

it('finds a missing import, and an export that is missing once it is read', async () => {
  const failures = await failuresWith({
    'index.js': "export { stop } from 'engine';",
    'index.cjs': "module.exports = { get stop() { return require('engine').stop; } };",
  });
  expect(failures).toEqual([
    expect.stringMatching(/^import\('user'\) would throw SyntaxError: .*'stop'/),
    "require('user') would have no stop.",
  ]);
});

it('loads the entries that a pattern stands for', async () => {
  expect(await failuresWith({ 'extra/deep/one.cjs': "throw new Error('Broken');" })).toEqual([
    "import('user/deep/one') would throw Error: Broken",
    "require('user/deep/one') would throw Error: Broken",
  ]);
});
