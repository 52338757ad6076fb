// Puts wrappers from one copy of the library inside calls of the other, in both directions.
import { createRequire } from 'node:module';
import * as imported from 'asynclets';

const required = createRequire(import.meta.url)('asynclets');
if (required.saga === imported.saga) throw new Error('There is only one copy');

async function nest(outer, inner) {
  const [events, loads, warnings] = [[], [], []];
  console.warn = (message) => warnings.push(message);

  // The saga must wait for work that ignores the abort, and then undo it.
  const controller = new AbortController();
  const work = async () => {
    controller.abort('stop');
    await new Promise(setImmediate);
    events.push('work ended');
    return 'made';
  };
  const step = { up: inner.withRetry(work), down: (made) => events.push(`undid ${made}`) };
  await outer.saga([step], { signal: controller.signal }).catch((reason) => events.push(reason));

  // The index and the context must not become part of the key.
  await outer.map(
    [7, 7],
    inner.memoize((item) => loads.push([item])),
  );

  // A context, and a copy of one, are valid options.
  await outer.retry((context) =>
    Promise.all([inner.sleep(0, context), inner.sleep(0, { ...context })]),
  );
  return { events, loads, warnings };
}

console.log(JSON.stringify([await nest(imported, required), await nest(required, imported)]));
