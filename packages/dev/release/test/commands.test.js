import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, outputIn, outputOf, run, succeeds } from '../commands.js';
import { withScratchFolder } from '../folders.js';

const NODE = process.execPath;
const MISSING = 'asynclets-no-such-command';

describe('an argument with a space', () => {
  it('reaches npm whole', () =>
    withScratchFolder(async (scratch) => {
      const folder = join(scratch, 'one & two');
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{ "name": "spaced" }');
      expect(await outputOf('npm', 'pkg', 'get', 'name', '--prefix', folder)).toContain('spaced');
    }));

  // Node is told that it is on Windows, and a script that records its arguments plays cmd.exe.
  it.skipIf(process.platform === 'win32').each(['outputOf', 'run', 'attempt'])(
    "is quoted for Windows' shell by %s",
    (name) =>
      withScratchFolder(async (scratch) => {
        const shell = join(scratch, 'cmd.exe');
        writeFileSync(shell, '#!/bin/sh\necho "$@" > "$0.line"\n', { mode: 0o755 });
        const program = `
          Object.defineProperty(process, 'platform', { value: 'win32' });
          process.env.comspec = ${JSON.stringify(shell)};
          const commands = await import(${JSON.stringify(new URL('../commands.js', import.meta.url))});
          await commands.${name}('npm', 'pack', 'one two');`;
        await outputIn(scratch, NODE, '--input-type=module', '--eval', program);
        // A caret is the escape character of cmd.exe.
        expect(readFileSync(`${shell}.line`, 'utf8').replaceAll('^', '')).toContain(' "one two"');
      }),
  );
});

describe('a command that fails', () => {
  // The message repeats the command, so the program must not contain what it prints.
  const program = 'console.log(6 * 7); console.error(8 * 9); process.exitCode = 3';

  it('has its status and both of its outputs in the error', async () => {
    await expect(outputOf(NODE, '-e', program)).rejects.toMatchObject({
      message: expect.stringMatching(/failed with status 3\.\n42\n72$/),
      stderr: '72\n',
    });
  });

  it('is named when it had the terminal', () => {
    expect(() => run(NODE, '-e', 'process.exit(3)')).toThrow(
      'process.exit(3)` failed with status 3.',
    );
  });
});

it('names a command that is missing', async () => {
  const message = new RegExp(`^Could not start \`${MISSING}\`: .*ENOENT`);
  await expect(outputOf(MISSING)).rejects.toThrow(message);
  expect(() => run(MISSING)).toThrow(message);
  expect(() => attempt(MISSING)).toThrow(message);
  expect(await succeeds(MISSING)).toBe(false);
});
