// One contender in one scenario, in a process of its own. Each message asks for one timed round.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { loadScenario } from './catalog.js';
import { finishWaiting } from './later.js';

const [id, name] = process.argv.slice(2);
const scenario = await loadScenario(id);
const run = scenario.contenders[name];
const input = await scenario.input();
const expected = await scenario.expected?.(input);

async function repeatWithPromises(calls) {
  let result;
  for (let call = 0; call < calls; call++) result = await run(input);
  return result;
}

function repeatWithCallbacks(calls) {
  return new Promise((resolve, reject) => {
    let left = calls;
    let looping = false;
    let ended = false;
    const callback = (error, result) => {
      if (error) reject(error);
      else if (--left === 0) resolve(result);
      else if (looping) ended = true;
      else loop();
    };
    const loop = () => {
      looping = true;
      do {
        ended = false;
        run(input, callback);
        finishWaiting();
      } while (ended);
      looping = false;
    };
    loop();
  });
}

const repeat = scenario.style === 'callback' ? repeatWithCallbacks : repeatWithPromises;
let calls = 1;

/** Nanoseconds for each task, over about `milliseconds`. */
async function time(milliseconds) {
  const start = performance.now();
  const result = await repeat(calls);
  const each = (performance.now() - start) / calls;
  // `deepEqual` would print both results, which can hold a million values.
  assert.ok(isDeepStrictEqual(result, expected), `${name} gave a wrong result`);
  calls = Math.ceil(Math.min(milliseconds / each, calls * 20));
  return (each * 1e6) / scenario.size;
}

process.on('message', async ({ milliseconds }) => {
  try {
    process.send({
      value: await (scenario.measures ? run(input) : time(milliseconds)),
    });
  } catch (error) {
    if (!/Maximum call stack/.test(error.message)) throw error;
    process.send({ overflows: true });
  }
});
process.on('disconnect', async () => {
  await scenario.cleanUp?.(input);
  process.exit();
});
process.send({});
