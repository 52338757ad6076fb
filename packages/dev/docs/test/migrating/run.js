// Runs code from the migration guides on a fake clock, and records what it prints.
import { format } from 'node:util';
import { transformSync } from 'esbuild';
import { vi } from 'vitest';

const AsyncFunction = (async () => {}).constructor;
const FAKED = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'];

/** More turns of the event loop than any library here takes between two timers. */
const TURNS = 50;

/** The outcome of work that has nothing left to wait for, and has not finished. */
export const PENDING = Symbol('pending');

/** Runs `work` and every timer that it sets. Gives its result, or `PENDING`. */
export async function finish(work) {
  vi.useFakeTimers({ toFake: FAKED });
  try {
    const result = (async () => work())();
    result.catch(() => {});
    for (;;) {
      for (let turn = 0; turn < TURNS; turn++) await new Promise(setImmediate);
      if (!vi.getTimerCount()) return await Promise.race([result, PENDING]);
      vi.advanceTimersToNextTimer();
    }
  } finally {
    vi.useRealTimers();
  }
}

/** Gives the lines that are printed while `work` runs. */
export async function printedBy(work) {
  const lines = [];
  const record = (...args) => void lines.push(format(...args));
  const spies = ['log', 'dir', 'error', 'warn'].map((method) =>
    vi.spyOn(console, method).mockImplementation(record),
  );
  try {
    if ((await work()) === PENDING) lines.push('(never finished)');
    return lines;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const namesOf = (scope) => Object.keys(scope).filter((name) => name !== 'default');

/** Runs a TypeScript program that can use the names in `scope`. */
export function runProgram(code, scope) {
  const names = namesOf(scope);
  const program = new AsyncFunction(...names, `{${transformSync(code, { loader: 'ts' }).code}}`);
  return program(...names.map((name) => scope[name]));
}

/** Gives the value of an expression that can use the names in `scope`. */
export function evaluate(expression, scope) {
  const names = namesOf(scope);
  return new Function(...names, `return ${expression}`)(...names.map((name) => scope[name]));
}

/** Gives the arguments with which `start` calls the callback that it is given. */
export const calledBack = (start) => new Promise((resolve) => start((...args) => resolve(args)));

/** Gives the error with which `work` fails. */
export async function errorOf(work) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error('The work did not fail');
}

/** A function that takes `done` last, and calls it with `args` after `ms`. */
export const after =
  (ms, ...args) =>
  (...given) =>
    void setTimeout(given.at(-1), ms, ...args);
