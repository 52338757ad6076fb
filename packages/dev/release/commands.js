import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from '@asynclets/dev-build/workspace.js';

// On Windows, npm and pnpm are batch files, which only a shell can start.
const optionsFor = (command) => ({
  cwd: root,
  shell: process.platform === 'win32' && command.endsWith('npm'),
});

/** Runs a command in the root, and gives what it printed. */
export async function outputOf(command, ...args) {
  const options = { ...optionsFor(command), maxBuffer: Infinity };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

export const succeeds = (command, ...args) =>
  outputOf(command, ...args).then(
    () => true,
    () => false,
  );

/** Runs a command in the root with the terminal, where npm may ask for a one-time password. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { ...optionsFor(command), stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`\`${command} ${args.join(' ')}\` failed.`);
}
