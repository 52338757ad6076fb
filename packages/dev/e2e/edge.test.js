// The behaviour suite in the edge runtimes, which run one bundled file.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { allPassed, behaviours } from './support/behaviours.js';
import { programFrom, projectWith, run, tarballsFor, writeFiles } from './support/projects.js';
import { startServer } from './support/server.js';

const SUITE = fileURLToPath(new URL('support/behaviours.js', import.meta.url));

let project;
let server;

before(async () => {
  project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
  server = await startServer(project);
});
after(() => server.close());

/** Bundles `code`, which can call `runSuite()`, into a file of the project. */
async function bundle(file, format, code) {
  const contents = `
    import * as library from 'asynclets';
    import * as mini from 'asynclets/mini';
    import { behaviours, check } from ${JSON.stringify(SUITE)};
    const runSuite = () => check(behaviours, { ...library, mini }, '${server.origin}');
    ${code}`;
  const outfile = join(project, file);
  await build({ stdin: { contents, resolveDir: project }, bundle: true, format, outfile });
  return outfile;
}

it("passes in Next.js's sandbox for edge routes, whose setImmediate throws", async () => {
  const route = await bundle('route.js', 'iife', 'globalThis.runSuite = runSuite;');
  // The sandbox needs neither React nor the compiler.
  const next = await projectWith(['--legacy-peer-deps', '--omit=optional', 'next@16.5.2']);
  writeFiles(next, {
    'sandbox.cjs': `
      const { getModuleContext } = require('next/dist/server/web/sandbox/context');
      getModuleContext({ moduleName: 'route', edgeFunctionEntry: { env: {} }, onWarning() {}, onError() {} })
        .then(async ({ runtime, evaluateInContext }) => {
          require('node:assert').throws(() => runtime.evaluate('setImmediate(() => {})'), /not supported/);
          evaluateInContext(process.argv[2]);
          console.log(JSON.stringify(await runtime.evaluate('runSuite()')));
          // The sandbox's timers cannot be unreferenced, so a cache's ttl would keep the process alive.
          process.exit();
        });`,
  });
  assert.deepEqual(
    JSON.parse(await run(next, 'node', ['sandbox.cjs', route])),
    allPassed(behaviours),
  );
});

it('passes in workerd', async (test) => {
  const workerd = await programFrom('workerd@1.20261211.1', 'workerd');
  await bundle(
    'worker.js',
    'esm',
    `export default {
      async test() {
        console.log('report', JSON.stringify({ WeakRef: typeof WeakRef, results: await runSuite() }));
      },
    };`,
  );
  for (const [date, type] of [
    ['2024-01-01', 'undefined'],
    ['2026-12-01', 'function'],
  ]) {
    await test.test(`with the compatibility date ${date}, where WeakRef is ${type}`, async () => {
      writeFiles(project, {
        'config.capnp': `
          using Workerd = import "/workerd/workerd.capnp";
          const config :Workerd.Config = (services = [
            (name = "suite", worker = (
              modules = [(name = "worker.js", esModule = embed "worker.js")],
              compatibilityDate = "${date}",
              globalOutbound = "server",
            )),
            (name = "server", external = (address = "${new URL(server.origin).host}", http = ())),
          ]);`,
      });
      const printed = await run(project, workerd, ['test', 'config.capnp']);
      const report = JSON.parse(printed.match(/^report (.*)/m)[1]);
      assert.deepEqual(report, { WeakRef: type, results: allPassed(behaviours) });
    });
  }
});
