import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrokenLinks } from '../links.js';

function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'asynclets-reference-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

describe('the link check', () => {
  function check(links) {
    const page = `# Top\n\n${links.map((link) => `[link](${link})`).join('\n')}\n`;
    const files = { 'page.md': page, 'map/README.md': '# map\n\n## The `limit`\n' };
    return findBrokenLinks(folderWith(files), Object.keys(files));
  }

  it('passes files, folders and anchors that exist, and leaves URLs alone', () => {
    const links = ['#top', 'map', 'map#the-limit', 'map/README.md#map', 'http://127.0.0.1:1/'];
    expect(check(links)).toBeUndefined();
  });

  it.each(['gone.md', '#gone', 'map#gone', 'map/README.md#gone'])('reports %s', (link) => {
    expect(check([link])).toMatch(/page\.md[\s\S]*Cannot find .*gone/);
  });
});

describe('the doc check', () => {
  const program = `
    import { buildReference } from '${new URL('../typedoc.js', import.meta.url)}';
    const options = { entryPoints: ['index.ts'], packagesRequiringDocumentation: ['sample'] };
    process.exitCode = (await buildReference(options)) ? 0 : 1;`;

  function check(source) {
    const folder = folderWith({
      'package.json': '{ "name": "sample" }',
      'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
      'index.ts': source,
    });
    const args = ['--input-type=module', '--eval', program];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    return { passed: status === 0, printed: stderr };
  }

  it('passes an export with a doc, whose helper type has none', () => {
    const source = 'type Helper = 1 | 2;\n/** A doc. */\nexport function run(value: Helper) {}';
    expect(check(source)).toEqual({ passed: true, printed: '' });
  });

  it.each([
    ['a function', 'export function bare() {}'],
    ['a type', 'export type bare = { field: 1 };'],
    ['an option', '/** A doc. */\nexport interface Options { bare: number }'],
  ])('reports %s with no doc', (_, source) => {
    expect(check(source)).toEqual({
      passed: false,
      printed: expect.stringMatching(/bare.* does not have any documentation/),
    });
  });
});
