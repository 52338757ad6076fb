// Checks the relative links and anchors of Markdown files. It fetches nothing.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const REMARK = fileURLToPath(new URL('node_modules/remark-cli/cli.js', import.meta.url));
const PLUGIN = import.meta.resolve('remark-validate-links');

/** Gives a report of the broken links in `files`, which are relative to `folder`, or `undefined`. */
export function findBrokenLinks(folder, files) {
  const flags = ['--frail', '--quiet', '--no-stdout', '--no-config', '--no-color'];
  const { status, stderr, error } = spawnSync(
    process.execPath,
    [REMARK, ...flags, '--use', `${fileURLToPath(PLUGIN)}=repository:false`, ...files],
    { cwd: folder, encoding: 'utf8' },
  );
  if (error) throw error;
  return status === 0 ? undefined : stderr;
}
