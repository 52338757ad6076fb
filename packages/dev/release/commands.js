import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from '@asynclets/dev-build/workspace.js';

// On Windows, npm and pnpm are batch files, which only a shell can start.
const optionsFor = (command) => ({
  cwd: root,
  shell: process.platform === 'win32' && command.endsWith('npm'),
});

/** Runs a command in the folder `cwd`, and gives what it printed. */
export async function outputIn(cwd, command, ...args) {
  const options = { ...optionsFor(command), cwd, maxBuffer: Infinity };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

/** Runs a command in the root, and gives what it printed. */
export const outputOf = (command, ...args) => outputIn(root, command, ...args);

export const succeeds = (command, ...args) =>
  outputOf(command, ...args).then(
    () => true,
    () => false,
  );

/** Runs a command in the root with the terminal, and throws if it fails. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { ...optionsFor(command), stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`\`${command} ${args.join(' ')}\` failed.`);
}

/**
 * Runs a command in the root, and gives its exit `status` and its `stderr`. Its input and output
 * stay on the terminal, because otherwise npm does not ask for a second factor.
 */
export function attempt(command, ...args) {
  const options = { ...optionsFor(command), stdio: ['inherit', 'inherit', 'pipe'] };
  const { status, stderr, error } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, stderr: String(stderr) };
}
