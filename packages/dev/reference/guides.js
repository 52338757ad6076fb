// Copies the Markdown pages into the form that TypeDoc needs. The originals are written for a Git
// host, where a page's title is its heading and a link to a folder opens the README there.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';

const RELATIVE_LINK = /(?<=\]\()(?![a-z]+:|#)[^)#\s]+/g;

/** The section of the sidebar that a page is listed in, if it belongs in the reference. */
function sectionOf(page) {
  if (page.startsWith('docs/migrating')) return 'Migrating';
  if (page.startsWith('docs/')) return 'Guides';
  return /^packages\/[^/]+\/README\.md$/.test(page) ? 'Packages' : undefined;
}

/**
 * Copies the main README and the guides among `pages` into `folder`. Gives the TypeDoc options
 * that name the copies.
 */
export function copyGuides(pages, folder) {
  const guides = pages.filter(sectionOf);
  const copied = ['README.md', ...guides];

  for (const page of copied) {
    const copy = join(folder, page);
    const relink = (link) => {
      const target = join(dirname(page), link);
      const linkedPage = [target, join(target, 'README.md')].find((path) => copied.includes(path));
      return relative(dirname(copy), linkedPage ? join(folder, linkedPage) : join(root, target));
    };
    const text = readFileSync(join(root, page), 'utf8')
      .replace(RELATIVE_LINK, relink)
      // TypeDoc leaves code out of a heading's anchor, which would break the links to it.
      .replace(/^#+ .*/gm, (heading) => heading.replaceAll('`', ''));
    const title = /^# (.*)/m.exec(text)[1].replace('@asynclets/', '');
    const section = sectionOf(page);
    const frontMatter = `---\ntitle: ${JSON.stringify(title)}\ngroup: ${section}\n---\n`;
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, section ? frontMatter + text : text);
  }
  return {
    readme: join(folder, 'README.md'),
    projectDocuments: guides.map((page) => join(folder, page)),
  };
}
