// The behaviour suite, on the packed umbrella, in every runtime that we support.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { publishedPackages } from '@asynclets/dev-build/workspace.js';
import { allPassed, behaviours, browserBehaviours } from './support/behaviours.js';
import { launchChromium } from './support/chromium.js';
import { installNode } from './support/node-versions.js';
import { programFrom, projectWith, run, tarballsFor, writeFiles } from './support/projects.js';
import { startServer } from './support/server.js';

const RUNTIMES = {
  'Node 20': { install: () => installNode(20), args: [], version: /^v20\./ },
  'Node 24': { install: () => installNode(24), args: [], version: /^v24\./ },
  Bun: {
    install: () => programFrom('bun@1.5.0', 'bun'),
    args: ['run', '--no-install'],
    version: /^1\.5\./,
  },
  Deno: {
    install: () => programFrom('deno@2.9.6', 'deno'),
    args: ['run', '--allow-read', '--allow-net=127.0.0.1'],
    version: /^deno 2\./,
  },
};

describe('the behaviour suite', () => {
  let project;
  let server;

  before(async () => {
    project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
    copyFileSync(
      new URL('support/behaviours.js', import.meta.url),
      join(project, 'behaviours.mjs'),
    );
    server = await startServer(project);
    const report = `console.log(JSON.stringify(await check(behaviours, { ...library, mini }, '${server.origin}')))`;
    const imports = Object.fromEntries(
      publishedPackages().flatMap(({ manifest: { name } }) => [
        [name, `/files/node_modules/${name}/dist/index.js`],
        [`${name}/internal`, `/files/node_modules/${name}/dist/internal.js`],
        [`${name}/mini`, `/files/node_modules/${name}/dist/mini.js`],
      ]),
    );
    writeFiles(project, {
      'import.mjs': `import * as library from 'asynclets';\nimport * as mini from 'asynclets/mini';\nimport { behaviours, check } from './behaviours.mjs';\n${report};`,
      'require.cjs': `const library = require('asynclets');\nconst mini = require('asynclets/mini');\nimport('./behaviours.mjs').then(async ({ behaviours, check }) => ${report});`,
      'modules.html': `<script type="importmap">${JSON.stringify({ imports })}</script><script>library = import('asynclets'); mini = import('asynclets/mini')</script>`,
      'script-tag.html': `<script src="/files/node_modules/asynclets/dist/asynclets.min.js"></script><script>library = asynclets</script>
        <script src="/files/node_modules/asynclets/dist/asynclets.mini.min.js"></script><script>mini = asynclets</script>`,
    });
  });
  after(() => server.close());

  for (const [name, { install, args, version }] of Object.entries(RUNTIMES)) {
    it(`passes in ${name}, by import and by require`, async () => {
      const program = await install();
      assert.match(await run(project, program, ['--version']), version);
      for (const file of ['import.mjs', 'require.cjs']) {
        assert.deepEqual(
          JSON.parse(await run(project, program, [...args, file])),
          allPassed(behaviours),
        );
      }
    });
  }

  for (const page of ['modules.html', 'script-tag.html']) {
    it(`passes in Chromium, from ${page}`, async (test) => {
      const browser = await launchChromium();
      test.after(() => browser.close());
      const tab = await browser.newPage();
      const strays = [];
      tab.on('pageerror', (error) => strays.push(error));
      await tab.goto(`${server.origin}/files/${page}`);
      const results = await tab.evaluate(async () => {
        const suite = await import('/files/behaviours.mjs');
        const all = { ...suite.behaviours, ...suite.browserBehaviours };
        return suite.check(
          all,
          { ...(await globalThis.library), mini: await globalThis.mini },
          location.origin,
        );
      });
      assert.deepEqual(results, allPassed(behaviours, browserBehaviours));
      assert.deepEqual(strays, []);
    });
  }
});
