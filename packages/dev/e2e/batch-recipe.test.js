import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { it } from 'node:test';
import { root } from '@asynclets/dev-build/workspace.js';
import { markdownExamples } from '@asynclets/dev-docs/examples.js';
import { createProject } from '@asynclets/dev-docs/project.js';
import { transform } from 'esbuild';
import { emptyFolder, writeFiles } from './support/projects.js';

const QUOTA = { requests: 500, tokens: 600_000, ms: 1000 };
/** The client's window is longer than the server's, as the recipe advises. */
const WITH_MARGIN = { ...QUOTA, ms: 1600 };

/** A folder with the modules of docs/recipes.md, and the program that runs the batch job. */
async function recipeProject() {
  const folder = emptyFolder();
  await createProject(folder, {});
  const { support } = markdownExamples(readFileSync(join(root, 'docs/recipes.md'), 'utf8')).at(-1);
  for (const { name, code } of support) {
    writeFiles(folder, {
      [name.replace(/ts$/, 'js')]: (await transform(code, { loader: 'ts' })).code,
    });
  }
  writeFiles(folder, {
    'main.js': readFileSync(new URL('programs/billed-batch.js', import.meta.url), 'utf8'),
  });
  return folder;
}

/** An API that refuses one first attempt in 50. It awaits `onBill` before it sends each reply. */
async function startApi(test, onBill) {
  const [arrivals, billed, refused] = [[], [], new Set()];
  const server = createServer(async (request, response) => {
    const arrival = { time: performance.now(), tokens: 0 };
    arrivals.push(arrival);
    const { id } = await json(request);
    if (id % 50 === 7 && !refused.has(id)) {
      refused.add(id);
      return response.writeHead(429, { 'retry-after': '0.2' }).end();
    }
    arrival.tokens = 500 + (id % 4) * 500;
    await onBill(billed.push(id));
    response.end(JSON.stringify({ text: `reply ${id}`, usage: { total_tokens: arrival.tokens } }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, arrivals, billed, refused };
}

function startJob(test, folder, url) {
  const child = spawn(process.execPath, ['main.js', url, JSON.stringify(WITH_MARGIN)], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  test.after(() => child.kill('SIGKILL'));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { child, exit: once(child, 'exit'), nextLine: async () => (await lines.next()).value };
}

it('the batch recipe saves each billed result once, across a Ctrl-C and a resume', {
  timeout: 120_000,
}, async (test) => {
  const folder = await recipeProject();
  // From the 700th, the replies are held until the job has heard the Ctrl-C.
  let stopping;
  const api = await startApi(test, (count) => {
    if (count === 700 && first.child.kill('SIGINT')) stopping = first.nextLine();
    return stopping;
  });
  const saved = () =>
    readFileSync(join(folder, 'results.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).id);
  const inOrder = (ids) => ids.toSorted((one, other) => one - other);

  const first = startJob(test, folder, api.url);
  assert.deepEqual(await first.exit, [0, null]);
  assert.deepEqual(JSON.parse(await first.nextLine()), {
    failed: [],
    isComplete: false,
    lateRequests: 0,
  });
  assert.ok(api.billed.length < 800);
  assert.deepEqual(inOrder(saved()), inOrder(api.billed));

  const second = startJob(test, folder, api.url);
  assert.deepEqual(JSON.parse(await second.nextLine()), {
    failed: [],
    isComplete: true,
    lateRequests: 0,
  });
  const all = [...Array(2000).keys()];
  assert.deepEqual([inOrder(saved()), inOrder(api.billed), api.refused.size], [all, all, 40]);

  for (const { time: from } of api.arrivals) {
    const inWindow = api.arrivals.filter(({ time }) => time >= from && time < from + QUOTA.ms);
    assert.ok(inWindow.length <= QUOTA.requests);
    assert.ok(inWindow.reduce((sum, { tokens }) => sum + tokens, 0) <= QUOTA.tokens);
  }
});

it('a second Ctrl-C ends the batch recipe while its requests are stalled', {
  timeout: 60_000,
}, async (test) => {
  const api = await startApi(test, (count) => {
    if (count === 1) job.child.kill('SIGINT');
    return new Promise(() => {});
  });
  const job = startJob(test, await recipeProject(), api.url);
  assert.equal(await job.nextLine(), 'stopping');
  job.child.kill('SIGINT');
  assert.deepEqual(await job.exit, [null, 'SIGINT']);
});

it('the recipes retry only what another attempt can cure', async () => {
  const folder = await recipeProject();
  const { isTransient } = await import(join(folder, 'transient.js'));
  const { HttpError } = await import(join(folder, 'node_modules/asynclets/dist/index.js'));
  const errors = [408, 429, 503, 404, 501].map(
    (status) => new HttpError(new Response(null, { status })),
  );
  assert.deepEqual([...errors, new RangeError('maxBytes')].map(isTransient), [
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
