import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { projectWith, tarballsFor } from './projects.js';

/**
 * Starts one of `programs/`, in a project that has the tarballs of the packages `names`. It waits
 * until the program has printed its port. `printed(start)` waits for a line that starts so.
 */
export async function startService(test, program, names) {
  const tarballs = new Set(names.flatMap((name) => tarballsFor(`@asynclets/${name}`)));
  const project = await projectWith(['--offline', ...tarballs]);
  copyFileSync(new URL(`../programs/${program}`, import.meta.url), join(project, 'main.mjs'));
  const child = spawn(process.execPath, ['main.mjs'], { cwd: project });
  test.after(() => child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]);

  const lines = [];
  const waiting = new Set();
  createInterface(child.stdout).on('line', (line) => {
    lines.push(line);
    for (const reader of waiting) {
      if (line.startsWith(reader.start) && waiting.delete(reader)) reader.resolve(line);
    }
  });
  const printed = async (start) =>
    lines.find((line) => line.startsWith(start)) ??
    new Promise((resolve) => waiting.add({ start, resolve }));
  const [, port] = (await printed('port')).split(' ');
  return { child, ended, lines, printed, port };
}
