// The contender of `--against`: a copy of today's benchmark that imports another commit's build.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, root } from '@asynclets/dev-build/workspace.js';

const BENCH = join(root, 'packages/dev/bench');

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity }).trim();

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'asynclets-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The folder with a commit's JavaScript build. It gets its name only once the build has passed. */
function buildOf(commit) {
  const built = join(tmpdir(), `asynclets-build-${commit}`);
  if (existsSync(built)) return built;
  console.error(`Building ${commit} into ${built}`);
  const folder = temporaryFolder();
  run(root, 'git', 'archive', '--output', join(folder, 'source.tar'), commit);
  run(folder, 'tar', '-xf', 'source.tar');
  run(folder, 'pnpm', 'install', '--frozen-lockfile', '--ignore-scripts');
  run(folder, 'pnpm', 'run', 'build:js');
  renameSync(folder, built);
  return built;
}

/** The contender that is our own library at `revision`. */
export function benchAt(revision) {
  const commit = run(
    root,
    'git',
    'rev-parse',
    '--verify',
    '--end-of-options',
    `${revision}^{commit}`,
  );
  const umbrella = join(buildOf(commit), 'packages/asynclets');
  const copy = temporaryFolder();
  cpSync(BENCH, copy, { recursive: true, filter: (file) => basename(file) !== 'node_modules' });
  for (const name of Object.keys(readJson(join(BENCH, 'package.json')).devDependencies)) {
    const link = join(copy, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(
      name === 'asynclets' ? umbrella : join(BENCH, 'node_modules', name),
      link,
      'junction',
    );
  }
  return { label: commit.slice(0, 7), name: 'asynclets', folder: pathToFileURL(`${copy}/`) };
}
