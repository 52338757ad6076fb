// A maintainer's clone of the repository, with a git remote of the test's own.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, readJson, root } from '@asynclets/dev-build/workspace.js';
import { commitAll, emptyFolder, run, scratchRepository, writeFiles } from './projects.js';

export const PAGE = 'https://example.com/owner/asynclets';

/** Enough for a later release to go wrong: core, two that require it, a drop-in and the umbrella. */
const FEW = ['core', 'map', 'race', 'run-parallel', 'asynclets'];

/** A new clone with its tools installed, and the commands that release it to `registry`. */
export async function maintainerOf(registry) {
  const [remote, clone] = [emptyFolder(), emptyFolder()];
  const git = (...args) => run(clone, 'git', args);
  await run(remote, 'git', ['clone', '--bare', await scratchRepository(), '.']);
  await git('clone', remote, '.');
  await git('config', 'user.name', 'e2e');
  await git('config', 'user.email', 'e2e@localhost');
  const tools = ['api', 'release', 'scripts'].map((folder) => `@asynclets/dev-${folder}...`);
  const filters = ['./packages/*', ...tools].map((name) => `--filter=${name}`);
  await run(clone, 'pnpm', ['install', '--frozen-lockfile', '--ignore-scripts', ...filters]);

  const env = { ...registry.env, TURBO_CACHE_DIR: join(root, '.turbo/cache') };
  const read = (...path) => readFileSync(join(clone, ...path), 'utf8');
  const releaseWith = (moreEnv, ...flags) => {
    const args = ['release', '--skip-checks', '--registry', registry.url, ...flags];
    return run(clone, 'pnpm', args, { ...env, ...moreEnv });
  };
  return {
    remote,
    clone,
    git,
    read,
    releaseWith,
    release: (...flags) => releaseWith({}, ...flags),
    pnpm: (...args) => run(clone, 'pnpm', args, env),
    versionOf: (folder) => JSON.parse(read('packages', folder, 'package.json')).version,

    edit(file, before, after) {
      assert.ok(read(file).includes(before), `${file} has no ${before}`);
      writeFiles(clone, { [file]: read(file).replace(before, after) });
    },

    /** Commits all changes, with a changeset of these lines, such as `'asynclets': patch`. */
    async commitChangeset(...lines) {
      const name = `.changeset/after-${await git('rev-parse', '--short', 'HEAD')}.md`;
      writeFiles(clone, { [name]: `---\n${lines.join('\n')}\n---\n\nChanges.\n` });
      await commitAll(clone);
    },

    async setRepository(repository) {
      const manifest = { ...readJson(join(root, 'package.json')), repository };
      writeFiles(clone, { 'package.json': manifest });
      await commitAll(clone);
    },
  };
}

/**
 * The same, with only a few of the packages and a changeset for each. A change to core rebuilds
 * every package, and each version takes its own `npm publish`, so all of them would take minutes.
 */
export async function maintainerOfFew(registry) {
  const maintainer = await maintainerOf(registry);
  const { clone } = maintainer;
  const names = [];
  for (const { folder, manifest } of publishedPackages()) {
    if (FEW.includes(folder)) names.push(manifest.name);
    else rmSync(join(clone, 'packages', folder), { recursive: true });
  }
  for (const file of readdirSync(join(clone, '.changeset'))) {
    if (file.endsWith('.md')) rmSync(join(clone, '.changeset', file));
  }
  await run(clone, 'node', ['packages/dev/scripts/sync.js']);
  await maintainer.setRepository(PAGE);
  await maintainer.commitChangeset(...names.map((name) => `'${name}': major`));
  return { ...maintainer, names };
}

/** The names of the packages that a release lists under the line that starts with `heading`. */
export function listedUnder(heading, output) {
  const [, list] = new RegExp(`^${heading}.*\\n((?: {2}\\S+\\n?)*)`, 'm').exec(output);
  return list.match(/\S+(?=@\d)/g) ?? [];
}

/** A new project with `specs` installed from `registry`. */
export async function projectFrom(registry, ...specs) {
  const project = emptyFolder();
  writeFiles(project, { 'package.json': { private: true } });
  await run(project, 'npm', ['install', '--no-audit', ...specs], registry.env);
  return project;
}
