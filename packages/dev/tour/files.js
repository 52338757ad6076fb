// The second half of the tour: files, through Node's callback API and its promise API.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { map } from '@asynclets/map/mini';
import { asyncEach, filter, waterfall } from 'asynclets';
import { record } from './recorder.js';
import { count, outcome, part, scene, showProgress } from './screen.js';
import { shorten } from './timeline.js';
import { listFiles } from './walk.js';

const LARGEST_KB = 250;
const options = { limit: 4, onProgress: showProgress };

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const namesOf = (files) => files.map(({ name }) => name);
const countLines = (text) => text.split('\n').length - (text === '' || text.endsWith('\n') ? 1 : 0);

async function measure(files) {
  scene(
    'asyncEach',
    'a callback function on every item',
    'asyncEach(files, fs.stat, { limit: 4, onProgress }, callback)',
  );
  const recorder = record(namesOf(files));
  // A file that cannot be measured counts as empty here, and as unreadable in the next scene.
  const sizeOf = ({ name, path }, done) =>
    fs.stat(
      path,
      recorder.callback(name, (_error, stats) => done(null, stats?.size ?? 0)),
    );
  const sizes = await promisify(asyncEach)(files, sizeOf, options);
  await outcome(recorder, `${count(sum(sizes), 'byte')} in ${count(files.length, 'file')}`);
  return files.map((file, index) => ({ ...file, size: sizes[index] }));
}

async function keepText(files) {
  scene(
    'filter',
    'keep the items that pass an async test',
    'await filter(files, isSmallText, { limit: 4, onProgress })',
  );
  const recorder = record(namesOf(files));
  const isSmallText = async ({ path, size }) => {
    if (size > LARGEST_KB * 1000) return false;
    const bytes = await readFile(path);
    return isUtf8(bytes) && !bytes.includes(0);
  };
  const test = (file) => recorder.promise(file.name, () => isSmallText(file)).catch(() => false);
  const kept = await filter(files, test, options);
  const failed = (await recorder.tasks()).filter(({ state }) => state === 'failed').length;
  const skipped = failed ? `; skipped ${count(failed, 'unreadable file')}` : '';
  await outcome(recorder, `${count(kept.length, 'text file')} of up to ${LARGEST_KB} kB${skipped}`);
  return kept;
}

async function findLongest(files) {
  scene(
    'map',
    "a result for every item, from the light entry '@asynclets/map/mini'",
    'await map(textFiles, countLines, { limit: 8 })',
  );
  const recorder = record(namesOf(files));
  const linesOf = ({ name, path }) =>
    recorder.promise(name, () => readFile(path, 'utf8').then(countLines)).catch(() => 0);
  const lines = await map(files, linesOf, { limit: 8 });
  const longest = files[lines.indexOf(Math.max(...lines))];
  await outcome(
    recorder,
    `${count(sum(lines), 'line')}; the longest file is ${shorten(longest.name, 34)}`,
  );
  return longest;
}

async function compress({ name, path, size }) {
  scene(
    'waterfall',
    'each step gets what the one before it gave',
    'waterfall([fs.readFile, zlib.gzip, toBase64], { initial: path }, callback)',
  );
  const toBase64 = (bytes, done) => done(null, bytes.toString('base64'));
  const work = { 'fs.readFile': fs.readFile, 'zlib.gzip': zlib.gzip, toBase64 };
  const recorder = record(Object.keys(work));
  const steps = Object.entries(work).map(([label, step]) => (value, done) => {
    step(value, recorder.callback(label, done));
  });
  const result = await promisify(waterfall)(steps, { initial: path }).then(
    (packed) => `${count(size, 'byte')} became ${count(packed.length, 'character')}`,
    (error) => `failed with ${error.code}`,
  );
  await outcome(recorder, `${shorten(name, 30)}: ${result}`);
}

export async function tourFiles(folder) {
  const { base, names, partial, closed } = await listFiles(folder);
  part(
    `Files in ${shorten(folder, 60)}`,
    `${partial ? 'The first' : 'Found'} ${count(names.length, 'file')}, leaving out node_modules and .git.`,
  );
  if (closed) console.log(`Skipped ${count(closed, 'unreadable folder')}.`);
  if (!names.length) {
    console.log('Give a folder with files in it to see asyncEach, filter, map and waterfall.');
    return;
  }

  const files = await measure(names.map((name) => ({ name, path: join(base, name) })));
  const texts = await keepText(files);
  if (texts.length) await compress(await findLongest(texts));
  else console.log('\nGive a folder with text files in it to see map and waterfall.');
}
