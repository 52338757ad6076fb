// The first half of the tour: requests, which are slow enough to show how tasks overlap.
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { callbackify, promisify } from 'node:util';
import { arrayParallel, arraySeries, parallel, race } from 'asynclets';
import { record } from './recorder.js';
import { showSaga } from './saga.js';
import { count, outcome, part, scene } from './screen.js';
import { formatTime } from './timeline.js';

const PAGES = ['user', 'posts', 'photos', 'friends'];

function getWithCallback(url, done) {
  http.get(url, (response) => callbackify(text)(response, done)).on('error', done);
}

async function get(url, signal) {
  const response = await fetch(url, { signal });
  const body = await response.text();
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return body;
}

/** Fetches PAGES with callback tasks, and gives the time that took. */
async function fetchPages({ origin }, combinator, span) {
  const recorder = record(PAGES);
  const tasks = PAGES.map(
    (page) => (done) => getWithCallback(`${origin}/${page}`, recorder.callback(page, done)),
  );
  const start = performance.now();
  const replies = await promisify(combinator)(tasks);
  const time = performance.now() - start;
  await outcome(recorder, `${replies.join(', ')} in ${formatTime(time)}`, span);
  return time;
}

function promiseTasks({ origin }, pages) {
  const recorder = record(pages);
  const tasks = pages.map((page) => ({ signal }) => {
    return recorder.promise(page, () => get(`${origin}/${page}`, signal), signal);
  });
  return { recorder, tasks };
}

const hangUps = async (server) => `the server saw ${count(await server.hangUps(), 'hang-up')}`;

async function showRace(server) {
  scene('race', 'the first to finish wins, and the losers are cancelled', 'await race(mirrors)');
  const { recorder, tasks } = promiseTasks(server, ['mirror-far', 'mirror-near', 'mirror-busy']);
  const winner = await race(tasks);
  await outcome(recorder, `${winner} won; ${await hangUps(server)}`);
}

async function showFailure(server) {
  scene(
    'A failure',
    'running tasks are cancelled, and waiting ones never start',
    'await parallel(tasks, { limit: 3 })',
  );
  const pages = ['report', 'broken', 'friends', 'posts', 'photos', 'user'];
  const { recorder, tasks } = promiseTasks(server, pages);
  const result = await parallel(tasks, { limit: 3 }).then(
    () => 'succeeded',
    (error) => `rejected with "${error.message}"`,
  );
  await outcome(recorder, `${result}; ${await hangUps(server)}`);
}

export async function tourRequests(server) {
  part(
    'Requests to a local server',
    'Each row is a task, and time runs to the right.  █ done  ▓ failed  ░ cancelled',
  );
  // The first request of each client loads its code, which would stretch the first bar.
  await parallel([get(server.origin), promisify(getWithCallback)(server.origin)]);

  scene('arraySeries', 'one task at a time', 'arraySeries(tasks, callback)');
  const span = await fetchPages(server, arraySeries);

  scene('arrayParallel', 'the same tasks, all at once', 'arrayParallel(tasks, callback)');
  await fetchPages(server, arrayParallel, span);

  scene(
    'parallel',
    'two at a time, and the next starts as soon as a slot is free',
    'parallel(tasks, { limit: 2 }, callback)',
  );
  await fetchPages(server, (tasks, callback) => parallel(tasks, { limit: 2 }, callback), span);

  await showRace(server);
  await showFailure(server);
  await showSaga((page) => get(`${server.origin}/${page}`));
}
