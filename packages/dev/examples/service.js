// A small HTTP service that comes up in levels, and goes down in reverse on SIGTERM or SIGINT.
// A POST adds a job to its queue. Every job that it has accepted is finished before it exits.
// Usage: node packages/dev/examples/service.js [port]
import { once } from 'node:events';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { down, observe, queue, ref, sleep, up } from 'asynclets';

/** The same system, which says when it has come up or gone down. */
function announced({ name, ...system }) {
  const say = (news) => ({ onSuccess: () => console.log(`${name} is ${news}`) });
  return { ...system, up: observe(system.up, say('up')), down: observe(system.down, say('down')) };
}

/** Stands for slow work, such as sending an email. */
async function runJob(url, log) {
  await sleep(100);
  await log.appendFile(`POST ${url}\n`);
  console.log(`job ${url} is done`);
}

const systems = [
  {
    name: 'folder',
    rc: 0,
    up: () => mkdtemp(join(tmpdir(), 'asynclets-service-')).then(ref('folder')),
    down: ({ folder }) => rm(folder, { recursive: true }),
  },
  {
    name: 'log',
    rc: 1,
    up: (_config, { folder }) => open(join(folder, 'requests.log'), 'a').then(ref('log')),
    down: ({ log }) => log.close(),
  },
  {
    name: 'queue',
    rc: 2,
    up(_config, { log }) {
      const jobs = queue((url) => runJob(url, log), { limit: 2 });
      jobs.on('error', (error, url) => console.error(`job ${url} failed:`, error));
      return { jobs };
    },
    // The server is down by now, so no job can arrive. The log stays open until these have run.
    down: ({ jobs }) => jobs.close(),
  },
  {
    name: 'server',
    rc: 3,
    async up({ port }, { log, jobs }) {
      const server = createServer((request, response) => {
        if (request.method === 'POST') {
          jobs.push(request.url);
          response.writeHead(202).end('accepted\n');
          return;
        }
        log.appendFile(`${request.method} ${request.url}\n`).then(
          () => response.end('hello\n'),
          () => response.writeHead(500).end(),
        );
      });
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return { server };
    },
    async down({ server }) {
      // Requests in flight get two seconds. A client that says nothing must not hold the exit.
      const grace = setTimeout(() => server.closeAllConnections(), 2000);
      await promisify(server.close).call(server);
      clearTimeout(grace);
    },
  },
].map(announced);

// Listening from the start, so that a signal during start-up also brings down what came up.
const stopping = new AbortController();
const { signal } = stopping;
for (const name of ['SIGTERM', 'SIGINT']) process.once(name, () => stopping.abort());

try {
  const config = { port: Number(process.argv[2] ?? 0) };
  const state = await up(systems, { signal })(config);
  console.log(`listening on http://127.0.0.1:${state.server.address().port}`);
  if (!signal.aborted) await once(signal, 'abort');
  await down(systems)(state);
} catch (error) {
  if (error !== signal.reason) {
    console.error(error);
    // No `process.exit()`: with everything down, nothing is left to keep the process alive.
    process.exitCode = 1;
  }
}
