// Compares the API, as built, with the committed snapshot. `--write` accepts a change.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publishedPackages, specifierOf } from '@asynclets/dev-build/workspace.js';
import ts from 'typescript';
import { internalNames } from './internal-names.js';

const SNAPSHOT = fileURLToPath(new URL('snapshot.txt', import.meta.url));
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function declarations({ path, manifest }, file) {
  const text = readFileSync(join(path, 'dist', file), 'utf8');
  const printed = printer.printFile(
    ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest),
  );
  return `=== ${specifierOf(manifest.name, file.split('.')[0])}\n${printed}`;
}

const packages = publishedPackages();
const publicSections = packages.flatMap((found) =>
  // Each `.d.ts` only re-exports its `.d.cts`.
  ['index.d.cts', 'mini.d.cts']
    .filter((file) => existsSync(join(found.path, 'dist', file)))
    .map((file) => declarations(found, file)),
);
const internalSections = (await Promise.all(packages.map(internalNames))).flat();
const current = [...publicSections, ...internalSections].join('\n');

if (process.argv.includes('--write')) writeFileSync(SNAPSHOT, current);
else if (current === readFileSync(SNAPSHOT, 'utf8')) console.log('The API matches its snapshot.');
else {
  spawnSync('diff', ['-u', '-F', '^===', SNAPSHOT, '-'], {
    input: current,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  console.error(
    'The API has changed. If that is meant, add a changeset and run: pnpm api --write\n' +
      "Removing a name from any entry, or moving it to another of core's parts, is a major change.",
  );
  process.exitCode = 1;
}
