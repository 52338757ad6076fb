// On Windows, npm and pnpm are batch files, which only a shell can start. cross-spawn starts that
// shell, and quotes each argument for it.
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { root } from '@asynclets/dev-build/workspace.js';
import spawn from 'cross-spawn';

const notStarted = (command, cause) =>
  new Error(`Could not start \`${command}\`: ${cause.message}`, { cause });

function failed(command, args, { status, signal, stdout = '', stderr = '' }) {
  const ending = signal ? `was ended by ${signal}` : `failed with status ${status}`;
  const lines = [`\`${[command, ...args].join(' ')}\` ${ending}.`, stdout.trim(), stderr.trim()];
  return Object.assign(new Error(lines.filter(Boolean).join('\n')), { stderr });
}

/**
 * Runs a command in the folder `cwd`, and gives what it printed. If it fails, the error's message
 * has all its output, and the error has its `stderr`.
 */
export async function outputIn(cwd, command, ...args) {
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close').catch((error) => {
    throw notStarted(command, error);
  });
  const [[status, signal], stdout, stderr] = await Promise.all([
    closed,
    text(child.stdout),
    text(child.stderr),
  ]);
  if (status !== 0) throw failed(command, args, { status, signal, stdout, stderr });
  return stdout.trim();
}

/** Runs a command in the root, and gives what it printed. */
export const outputOf = (command, ...args) => outputIn(root, command, ...args);

export const succeeds = (command, ...args) =>
  outputOf(command, ...args).then(
    () => true,
    () => false,
  );

function runToEnd(command, args, stdio) {
  const result = spawn.sync(command, args, { cwd: root, stdio });
  if (result.error) throw notStarted(command, result.error);
  return result;
}

/** Runs a command in the root with the terminal, and throws if it fails. */
export function run(command, ...args) {
  const { status, signal } = runToEnd(command, args, 'inherit');
  if (status !== 0) throw failed(command, args, { status, signal });
}

/**
 * Runs a command in the root, and gives its exit `status` and its `stderr`. Its input and output
 * stay on the terminal, because otherwise npm does not ask for a second factor.
 */
export function attempt(command, ...args) {
  const { status, stderr } = runToEnd(command, args, ['inherit', 'inherit', 'pipe']);
  return { status, stderr: String(stderr) };
}
