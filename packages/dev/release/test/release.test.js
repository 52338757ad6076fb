import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import { describe, expect, it } from 'vitest';
import { readmeForNpm } from '../readme.js';
import { pageOf } from '../repository.js';

const page = 'https://example.com/owner/name';

describe("a repository's page", () => {
  it.each([
    [`${page}/`, page],
    [{ type: 'git', url: `git+${page}.git` }, page],
    ['https://user:secret@example.com/owner/name', page],
    ['git@example.com:owner/name.git', page],
    ['git+ssh://git@example.com:2222/owner/name.git', page],
    ['owner/name', 'https://github.com/owner/name'],
    ['gitlab:owner/name', 'https://gitlab.com/owner/name'],
  ])('follows from %j', (repository, expected) => {
    expect(pageOf(repository)).toBe(expected);
  });

  it.each(['name', 'file:///clone', 'https://example.com', {}])(
    'does not from %j',
    (repository) => {
      expect(() => pageOf(repository)).toThrow('has no web page');
    },
  );
});

describe('the README for npm', () => {
  const forNpm = (text, name = '@asynclets/map') =>
    readmeForNpm(text, { name, directory: 'packages/map', page });

  it.each([
    ['[a](../../docs/mini.md#size)', `[a](${page}/blob/HEAD/docs/mini.md#size)`],
    ['[`a`](../filter)', `[\`a\`](${page}/tree/HEAD/packages/filter)`],
    ['[a]: src/map.ts', `[a]: ${page}/blob/HEAD/packages/map/src/map.ts`],
  ])('makes %s absolute', (link, expected) => {
    expect(forNpm(link)).toBe(expected);
  });

  it('leaves code, anchors and absolute links alone', () => {
    const text = `[a](#usage) [b](${page}) \`tasks[0](done)\`\n\n\`\`\`js\ntasks[1](done);\n\`\`\``;
    expect(forNpm(text)).toBe(text);
  });

  it('is refused with a line that is true only for a clone', () => {
    expect(() => forNpm('It is not on npm.')).toThrow('untrue on npm:\nIt is not on npm.');
  });

  it.each(publishedPackages())('of $manifest.name installs by name', ({ path, manifest }) => {
    const text = forNpm(readFileSync(join(path, 'README.md'), 'utf8'), manifest.name);
    expect(text).toContain(`\nnpm install ${manifest.name}\n`);
  });
});

it('has one changeset for each package that has never been released', () => {
  const changesets = readdirSync(join(root, '.changeset')).map((file) =>
    readFileSync(join(root, '.changeset', file), 'utf8'),
  );
  const count = (name) =>
    changesets.filter((text) => new RegExp(`^['"]?${name}['"]?: `, 'm').test(text)).length;
  const wrong = publishedPackages()
    .filter(({ manifest }) => manifest.version === '0.0.0' && count(manifest.name) !== 1)
    .map(({ folder }) => folder);
  expect(wrong).toEqual([]);
});
