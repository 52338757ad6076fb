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
  if (measures === 'memory') return { processes: 1, warmUps: 0, rounds: 1 };
  if (measures === 'start-up') return { processes: 1, warmUps: 2, rounds: 21 };
  if (size >= 1_000_000) return { processes: 1, warmUps: 1, rounds: 5 };
  return { processes: 3, warmUps: 10, rounds: 9 };
}

/**
 * Runs a scenario's contenders in turn, round after round, so that noise falls on all alike.
 * Gives each one's samples in round order; none if it overflows the stack.
 */
export async function measure(scenario, names) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  const { processes, warmUps, rounds } = effortFor(scenario);
  const script = new URL('contender.js', import.meta.url);
  const execArgv = ['--expose-gc', '--max-old-space-size=4096'];
  for (let generation = 0; generation < processes; generation++) {
    const children = names.map((name) => fork(script, [idOf(scenario), name], { execArgv }));
    await Promise.all(children.map(reply));
    for (const child of children) pin(child);
    const overflowed = new Set();
    for (let round = -warmUps; round < rounds; round++) {
      for (const [index, child] of children.entries()) {
        if (overflowed.has(child)) continue;
        child.send({ milliseconds: MILLISECONDS });
        const { value, overflows } = await reply(child);
        if (overflows) overflowed.add(child);
        else if (round >= 0) samples[names[index]].push(value);
      }
    }
    for (const child of children) child.disconnect();
    await Promise.all(children.map((child) => once(child, 'exit')));
  }
  return samples;
}
