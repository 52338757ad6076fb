// Runs the batch recipe on 2,000 prompts, and prints how many requests it made after a Ctrl-C.
import { runBatch } from './batch.js';

let isStopping = false;
let lateRequests = 0;
process.once('SIGINT', () => {
  isStopping = true;
  // The recipe's own listener comes after this one.
  setImmediate(console.log, 'stopping');
});
const send = fetch;
globalThis.fetch = (...args) => {
  if (isStopping) lateRequests++;
  return send(...args);
};

const [url, quota] = process.argv.slice(2);
const prompts = Array.from({ length: 2000 }, (_, id) => ({ id, text: `prompt ${id}` }));
const { failures, isComplete } = await runBatch(url, prompts, JSON.parse(quota));
console.log(JSON.stringify({ failed: [...failures.keys()], isComplete, lateRequests }));
