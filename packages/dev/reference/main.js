// Builds reference/ from the JSDoc and the guides. Fails on a missing doc or a broken link.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import { copyGuides } from './guides.js';
import { findBrokenLinks } from './links.js';
import { buildReference } from './typedoc.js';

/** Every Markdown file that Git does not ignore, committed or not. */
function markdownPages() {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.md'];
  return execFileSync('git', args, { cwd: root, encoding: 'utf8' })
    .split('\0')
    .filter((page) => page && existsSync(join(root, page)));
}

const pages = markdownPages();
const brokenLinks = findBrokenLinks(root, pages);
if (brokenLinks) console.error(brokenLinks);

const copies = realpathSync(mkdtempSync(join(tmpdir(), 'asynclets-guides-')));
try {
  const isSound = await buildReference({
    ...copyGuides(pages, copies),
    entryPoints: [join(root, 'packages/asynclets/src/index.ts')],
    tsconfig: join(root, 'tsconfig.json'),
    packagesRequiringDocumentation: publishedPackages().map(({ manifest }) => manifest.name),
    out: join(root, 'reference'),
  });
  if (brokenLinks || !isSound) process.exitCode = 1;
  else console.log(`Checked the links of ${pages.length} pages, and wrote reference/index.html`);
} finally {
  rmSync(copies, { recursive: true, force: true });
}
