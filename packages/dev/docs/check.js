// Type-checks and runs the examples in the docs, and compares their output with what they state.
// node packages/dev/docs/check.js [--source] [files or folders...]
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import pMap from 'p-map';
import { jsDocExamples, markdownExamples } from './examples.js';
import { importStatements, withImports } from './imports.js';
import { createProject } from './project.js';
import { runExample, writeSources } from './run.js';
import { typeChecker } from './types.js';

const SKIPPED = /^(\..*|node_modules|dist|coverage|test|CHANGELOG\.md)$/;
const MESSAGE_LINES = 16;

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options: { source: { type: 'boolean' } }, allowPositionals: true });
  } catch {
    refuse('Usage: node packages/dev/docs/check.js [--source] [files or folders...]');
  }
}

function defaultPaths() {
  const own = publishedPackages().flatMap(({ path }) => [
    join(path, 'README.md'),
    join(path, 'src'),
  ]);
  return [join(root, 'README.md'), join(root, 'docs'), ...own].filter(existsSync);
}

function documentsIn(path) {
  if (!statSync(path).isDirectory()) return /\.(md|ts)$/.test(path) ? [resolve(path)] : [];
  return readdirSync(path).flatMap((name) =>
    SKIPPED.test(name) ? [] : documentsIn(join(path, name)),
  );
}

function examplesIn(document) {
  const extract = document.endsWith('.md') ? markdownExamples : jsDocExamples;
  return extract(readFileSync(document, 'utf8')).map((example) => ({ ...example, document }));
}

function report(document, { line, message }) {
  const lines = message.trimEnd().split('\n').slice(0, MESSAGE_LINES);
  console.log(`${relative('.', document)}:${line}: ${lines.join('\n    ')}\n`);
}

/** Gives the number of examples that failed. */
async function check(found, project, { source }) {
  await createProject(project, { source });
  const full = importStatements('index');
  const mini = new Map([...full, ...importStatements('mini')]);
  const importsFor = ({ document }) => (document.endsWith('mini.ts') ? mini : full);
  const examples = found.map((example, index) => ({
    ...example,
    code: example.impliedImports ? withImports(example.code, importsFor(example)) : example.code,
    folder: join(project, String(index)),
  }));
  const sources = examples.map(writeSources);
  const errorsIn = typeChecker(project, sources.flat());

  const failures = await pMap(
    examples,
    async (example, index) => {
      const typeErrors = sources[index].flatMap(errorsIn);
      const faults = typeErrors.concat((await runExample(example)) ?? []);
      for (const fault of faults) report(example.document, fault);
      return faults.length > 0;
    },
    { concurrency: 2 },
  );
  return failures.filter(Boolean).length;
}

const { values, positionals } = readArguments();
for (const path of positionals) if (!existsSync(path)) refuse(`No such file or folder: ${path}`);
if (!values.source && !existsSync(join(root, 'packages/asynclets/dist/index.d.ts'))) {
  refuse('The packages are not built with types. Run `pnpm run build`, or pass --source.');
}

const paths = positionals.length ? positionals : defaultPaths();
const examples = [...new Set(paths.flatMap(documentsIn))].flatMap(examplesIn);
if (!examples.length) refuse(`No examples in ${paths.join(', ')}`);

const project = realpathSync(mkdtempSync(join(tmpdir(), 'asynclets-examples-')));
try {
  const failed = await check(examples, project, values);
  console.log(`${examples.length - failed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
} finally {
  rmSync(project, { recursive: true, force: true });
}
