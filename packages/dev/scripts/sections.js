import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a document. */
export function replaceSection(document, name, text) {
  const file = join(root, document);
  const section = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- /${name} -->)`, 's');
  const before = readFileSync(file, 'utf8');
  if (!section.test(before)) throw new Error(`${document} has no section "${name}"`);
  writeFileSync(
    file,
    before.replace(section, () => `\n${text}\n\n`),
  );
}
