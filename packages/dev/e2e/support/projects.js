// Empty projects outside the checkout, and the commands that users run in them.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { publishedPackages, root, tarballName } from '@asynclets/dev-build/workspace.js';

/** These settings of npm's would hide a version that a test has just published. */
const AGE_LIMIT = /^npm_config_(before|min[_-]release[_-]age)$/i;

/** Our environment, less those and what pnpm and the test runner set for their own children. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !AGE_LIMIT.test(name) &&
      !/^(NODE_TEST_CONTEXT|NODE_PATH|npm_config_(?!.*(registry|proxy|cafile|cache|userconfig)))/.test(
        name,
      ),
  ),
);

/** Turns off the telemetry and the update checks of the tools that the tests run. */
const NO_CALLS_HOME = {
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a command, and gives what it printed. A failure's message has all its output. */
export async function run(cwd, command, args, env) {
  try {
    const options = {
      cwd,
      env: { ...environment, ...NO_CALLS_HOME, ...env },
      maxBuffer: 2 ** 28,
      timeout: 20 * 60_000,
    };
    return (await promisify(execFile)(command, args, options)).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`);
  }
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'asynclets-e2e-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const emptyFolder = () => mkdtempSync(join(scratch, 'project-'));

/** A new project with `specs` installed by npm. */
export async function projectWith(specs, manifest) {
  const folder = emptyFolder();
  writeFiles(folder, { 'package.json': { name: 'project', private: true, ...manifest } });
  await run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs]);
  return folder;
}

/** The path of `command`, from a new install of the npm package `spec`. */
export const programFrom = async (spec, command) =>
  join(await projectWith([spec]), 'node_modules/.bin', command);

export const tarball = (name) => join(root, 'tarballs', tarballName(name));

/** The tarballs of a package and of all that it declares, directly or not. */
export function tarballsFor(name) {
  const { manifest } = publishedPackages().find((found) => found.manifest.name === name);
  return [
    ...new Set([tarball(name), ...Object.keys(manifest.dependencies ?? {}).flatMap(tarballsFor)]),
  ];
}

/** A git repository with the checkout's files as they are now, committed or not. */
export async function scratchRepository() {
  const folder = emptyFolder();
  const listed = await run(root, 'git', ['ls-files', '--cached', '--others', '--exclude-standard']);
  const files = listed.split('\n').filter((file) => existsSync(join(root, file)));
  await run(root, 'cp', ['--parents', ...files, folder]);
  await run(folder, 'git', ['init', '--initial-branch=main']);
  await commitAll(folder);
  return folder;
}

export async function commitAll(folder) {
  await run(folder, 'git', ['add', '--all']);
  await run(folder, 'git', [
    '-c',
    'user.name=e2e',
    '-c',
    'user.email=e2e@localhost',
    'commit',
    '-m',
    'Scratch',
  ]);
}

/** The full path of a program, or `undefined` if it is not on PATH. */
export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The full path of a program from Debian. */
export function findProgram(name) {
  const found = onPath(name);
  if (!found) throw new Error(`${name} is not on PATH: install the Debian package of that name`);
  return found;
}
