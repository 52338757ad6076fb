import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { idOf } from './catalog.js';

const MILLISECONDS = 20;

function reply(child) {
  return new Promise((resolve, reject) => {
    const crashed = (code) => reject(new Error(`${child.spawnargs.slice(-2)} exited with ${code}`));
    child.once('exit', crashed).once('message', (message) => {
      child.off('exit', crashed);
      resolve(message);
    });
  });
}

/**
 * Keeps a contender's main thread on the first core, as the cores of a shared machine are not
 * equally fast. The collector's threads stay free. Without Linux's `taskset` it does nothing.
 */
const pin = ({ pid }) => spawnSync('taskset', ['--cpu-list', '--pid', '0', String(pid)]);

/** How a process happens to be compiled varies, so small scenarios get several of them. */
function effortFor({ measures, size }) {
  if (measures === 'memory' || measures === 'virtual time')
    return { processes: 1, warmUps: 0, rounds: 1 };
  if (measures === 'start-up') return { processes: 1, warmUps: 2, rounds: 21 };
  if (size >= 1_000_000) return { processes: 1, warmUps: 1, rounds: 5 };
  return { processes: 3, warmUps: 10, rounds: 9 };
}

/** Starts the contender `name` of the benchmark whose code is in `folder`, a URL. */
const start = (scenario, { name, folder }, options) =>
  fork(new URL('contender.js', folder), [idOf(scenario), name], {
    execArgv: ['--expose-gc', '--max-old-space-size=4096'],
    ...options,
  });

/** Whether a contender loads, and gets through one round with the right result. */
export async function canRun(scenario, contender) {
  const child = start(scenario, contender, { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  // An older build may ignore an option that it does not know, and never finish.
  const timer = setTimeout(() => child.kill(), 120_000);
  try {
    await reply(child);
    child.send({ milliseconds: MILLISECONDS });
    await reply(child);
    child.disconnect();
    await once(child, 'exit');
    return true;
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Runs a scenario's contenders in turn, round after round, so that noise falls on all alike.
 * Gives each one's samples in round order, under its `label`; none if it overflows the stack.
 */
export async function measure(scenario, contenders) {
  const samples = Object.fromEntries(contenders.map(({ label }) => [label, []]));
  const { processes, warmUps, rounds } = effortFor(scenario);
  for (let generation = 0; generation < processes; generation++) {
    const children = contenders.map((contender) => start(scenario, contender));
    await Promise.all(children.map(reply));
    for (const child of children) pin(child);
    const overflowed = new Set();
    for (let round = -warmUps; round < rounds; round++) {
      for (const [index, child] of children.entries()) {
        if (overflowed.has(child)) continue;
        child.send({ milliseconds: MILLISECONDS });
        const { value, overflows } = await reply(child);
        if (overflows) overflowed.add(child);
        else if (round >= 0) samples[contenders[index].label].push(value);
      }
    }
    for (const child of children) child.disconnect();
    await Promise.all(children.map((child) => once(child, 'exit')));
  }
  return samples;
}
