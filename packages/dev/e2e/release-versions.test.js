// Later releases, in which the maintainer forgets what the packages take from one another.
import assert from 'node:assert/strict';
import { after, before, beforeEach, describe, it } from 'node:test';
import { listedUnder, maintainerOfFew, projectFrom } from './support/maintainer.js';
import { commitAll, run, writeFiles } from './support/projects.js';
import { startRegistry } from './support/registry.js';

const registry = await startRegistry();
const { clone, commitChangeset, edit, git, names, pnpm, read, release } =
  await maintainerOfFew(registry);

async function latestVersion(name) {
  const reply = await fetch(`${registry.url}${name}`);
  return (await reply.json())['dist-tags'].latest;
}

const state = async () => ({
  refs: await git('show-ref'),
  changes: await git('status', '--short'),
  published: await Promise.all(names.map(latestVersion)),
});

/** What a release prints as it refuses. It must leave git and the registry as they were. */
async function refusal() {
  const stateBefore = await state();
  const { message } = await release().then(
    () => assert.fail('The release was not refused.'),
    (error) => error,
  );
  assert.match(message, /^Not ready to publish\./m);
  assert.deepEqual(await state(), stateBefore);
  return message;
}

const changesetLinesIn = (message) => message.match(/^'\S+': patch$/gm);

describe('a later pnpm release', () => {
  before(async () => {
    await pnpm('build');
    await pnpm('api', '--write');
    await commitAll(clone);
    await release();
  });
  beforeEach(() => git('reset', '--hard', 'origin/main'));
  after(() => registry.stop());

  it("would publish only what changed, and a breaking change's dependents", async () => {
    await commitChangeset("'@asynclets/core': patch", "'@asynclets/race': major");
    const listed = listedUnder('Would publish', await release('--dry-run'));
    assert.deepEqual(listed, ['@asynclets/core', '@asynclets/race', 'asynclets']);
  });

  it('refuses a map that uses a new export of core, when core has no changeset', async () => {
    const append = (file, line) => writeFiles(clone, { [file]: `${read(file)}${line}\n` });
    writeFiles(clone, { 'packages/core/src/added.ts': 'export const added = (): number => 1;\n' });
    append('packages/core/src/index.ts', "export { added } from './added.js';");
    append('packages/map/src/map.ts', "import { added } from '@asynclets/core';\nadded();");
    await commitChangeset("'@asynclets/map': patch");

    const message = await refusal();
    assert.ok(changesetLinesIn(message).includes("'@asynclets/core': patch"), message);
    assert.match(message, /import\('@asynclets\/map'\) would throw SyntaxError: .*'added'/);
  });

  it("fails in pnpm api, and refuses, when a name moves to another of core's parts", async () => {
    // This moves `task/work.ts` from the part `task` to `base`.
    edit('packages/dev/build/commonjs.js', '(?!context|', '(?!work|context|');
    await commitChangeset("'@asynclets/core': patch");
    await pnpm('build');

    await assert.rejects(pnpm('api'), ({ message }) => {
      const moved = ['checkEntries', 'checkEntry', 'onItems', 'onTasks'];
      const lines = ['+', '-'].flatMap((sign) => moved.map((name) => sign + name));
      assert.deepEqual(message.match(/^[+-]\w+$/gm), lines);
      return true;
    });
    assert.match(
      await refusal(),
      /race\/dist\/index\.cjs takes onTasks from \S+\/task\.cjs, which would not export it/,
    );
  });

  it('lists the packages that hold a copy of a fix in core, and then gives users the fix', async () => {
    edit('packages/core/src/mini/callbacks.ts', "Error('failed'", "Error('fixed'");
    await commitChangeset("'@asynclets/core': patch");

    // The fix also rebuilds map and race, which must come out as they were published.
    const lines = changesetLinesIn(await refusal());
    assert.deepEqual(lines, ["'@asynclets/run-parallel': patch", "'asynclets': patch"]);
    await commitChangeset(...lines);
    assert.deepEqual(listedUnder('Publishing', await release()), [
      '@asynclets/core',
      '@asynclets/run-parallel',
      'asynclets',
    ]);

    const project = await projectFrom(registry, 'asynclets');
    const program = `
      vm.runInThisContext(fs.readFileSync('node_modules/asynclets/dist/asynclets.mini.min.js', 'utf8'));
      for (const { runParallel } of [require('@asynclets/run-parallel/mini'), asynclets])
        runParallel([() => { throw null; }], (error) => console.log(error.message));`;
    assert.equal(await run(project, 'node', ['-e', program]), 'fixed\nfixed');
  });
});
