// Releases that meet the registry's rate limit, and a maintainer's limit on the age of a version.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { listedUnder, maintainerOfFew } from './support/maintainer.js';
import { emptyFolder, programFrom, run, writeFiles } from './support/projects.js';
import { startScanningRegistry } from './support/scanning-registry.js';

const registry = await startScanningRegistry();
const { remote, commitChangeset, git, names, release, releaseWith, versionOf } =
  await maintainerOfFew(registry);
after(() => registry.stop());

describe('pnpm release, under a rate limit', () => {
  it('stops at E429, and says how to go on', async () => {
    registry.expectPassword();
    registry.limitPublishes(2);
    // npm would otherwise spend over a minute on retries.
    const stopped = releaseWith({ npm_config_fetch_retries: '0' });
    await assert.rejects(
      stopped,
      /E429[\s\S]*was not published\. Wait .* run the release again.*--skip-checks/,
    );
    assert.equal(registry.accepted.length, 2);
    assert.equal(await run(remote, 'git', ['tag']), '');
  });

  it('goes on when it is run again, past a visible version and a hidden one', async () => {
    const head = await git('rev-parse', 'HEAD');
    registry.limitPublishes(Infinity);
    await registry.endScans(registry.accepted.slice(0, 1));
    assert.match(await release(), new RegExp(`^Publishing ${names.length - 1} of`, 'm'));

    const ids = names.map((name) => `${name}@${versionOf(name.split('/').at(-1))}`).sort();
    assert.deepEqual(registry.accepted.toSorted(), ids);
    assert.deepEqual((await run(remote, 'git', ['tag'])).split('\n').sort(), ids);
    assert.equal(await run(remote, 'git', ['rev-parse', 'main']), head);
  });
});

/** The environment of a maintainer whose `.npmrc` has these lines after the login. */
function npmrcWith(...lines) {
  const folder = emptyFolder();
  const login = readFileSync(registry.env.npm_config_userconfig, 'utf8');
  writeFiles(folder, { npmrc: `${login}${lines.join('\n')}\n` });
  const file = join(folder, 'npmrc');
  return { npm_config_userconfig: file, NPM_CONFIG_USERCONFIG: file };
}

// npm 10 has only `before`, npm 11.10 refuses to have both settings, and npm 11.19 takes both.
// `minimum-release-age` is pnpm's setting, in minutes.
const AGE_LIMITS = [
  ['10.9.11', 'before in .npmrc', npmrcWith('before=2020-01-01', 'min-release-age=7')],
  ['11.10.0', 'min-release-age in .npmrc', npmrcWith('min-release-age=7')],
  ['11.19.1', 'min-release-age in the environment', { NPM_CONFIG_MIN_RELEASE_AGE: '7' }],
  [
    '11.19.1',
    "min-release-age and pnpm's limit in .npmrc",
    npmrcWith('min-release-age=7', 'minimum-release-age=10080'),
  ],
];

describe('pnpm release, for a maintainer whose npm installs no recent version', () => {
  before(async () => {
    await registry.endScans();
    await commitChangeset("'@asynclets/map': patch");
  });

  for (const [version, setting, limit] of AGE_LIMITS) {
    it(`rehearses on npm ${version}, with ${setting}`, async () => {
      const npm = await programFrom(`npm@${version}`, 'npm');
      const env = { ...registry.env, ...limit, PATH: dirname(npm) + delimiter + process.env.PATH };
      const project = emptyFolder();
      writeFiles(project, { 'package.json': { private: true } });
      const core = `@asynclets/core@${versionOf('core')}`;
      await assert.rejects(run(project, 'npm', ['install', core], env), /ETARGET/);

      const output = await releaseWith(env, '--dry-run');
      assert.deepEqual(listedUnder('Would publish', output), ['@asynclets/map']);
    });
  }
});
