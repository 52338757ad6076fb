// A package's README is written for a clone. This makes of it the one for npm.
import { posix } from 'node:path';
import { linkTo } from './repository.js';

const INSTALL = /^Not on npm yet\..*\n\n```sh\n.*\n```$/m;
const ALIAS = /^npm install .* ([\w-]+)@file:\/path\/to\/clone\/.*$/m;
const ONLY_FOR_A_CLONE = /^.*(not on npm|once it is published|\/path\/to\/clone).*$/im;

/** A block or a span of code, which may look like a link, or else the path in a relative link. */
const CODE_OR_LINK = /^```[\s\S]*?^```|`[^`\n]*`|(?<=\]\(|^\[.+\]: )(?![a-z]+:|#)([^)#\s]+)/gm;

/** `page` is the repository's web page, and `directory` the package's folder in it. */
export function readmeForNpm(text, { name, directory, page }) {
  const result = text
    .replace(INSTALL, `\`\`\`sh\nnpm install ${name}\n\`\`\``)
    .replace(ALIAS, `npm install $1@npm:${name}`)
    .replace(CODE_OR_LINK, (code, path) =>
      path ? linkTo(page, posix.join(directory, path)) : code,
    );
  const [untrue] = ONLY_FOR_A_CLONE.exec(result) ?? [];
  if (untrue) throw new Error(`This line of ${directory}/README.md is untrue on npm:\n${untrue}`);
  return result;
}
