import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { calls, replyFor, sampleOptions, withoutOptions } from '../../dev/testing/calls.js';

let library;
let warnings;

// A warning is printed once for each process, so every test needs a new copy of the library.
beforeEach(async () => {
  vi.resetModules();
  library = await import('asynclets');
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
}, 60_000);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.resetModules();
});

test('every export is in the table, or is listed as taking no options', () => {
  const listed = new Set([...calls.map(({ name }) => name), ...withoutOptions]);
  expect([...listed].sort()).toEqual(Object.keys(library).sort());
});

describe.each(calls)('$label', ({ name, options, call, needsFetch }) => {
  test('warns once of each unknown key, and of nothing else', async () => {
    vi.stubGlobal('fetch', async () => new Response(replyFor(name)));
    const callWith = (given) => call(library, given, 'http://127.0.0.1/');

    const samples = sampleOptions();
    expect(Object.keys(samples)).toEqual(expect.arrayContaining(options));
    for (const key of options) await callWith({ [key]: samples[key] });
    await library.retry(
      async (context) => {
        await callWith(context);
        await callWith({ ...context });
      },
      { attempts: 1 },
    );
    expect(warnings).toEqual([]);

    await callWith({ limt: 2 });
    await callWith({ limt: 3, sginal: 1 });
    const parts = warnings.map((warning) =>
      warning.match(/^(.+): unknown option "(\w+)"\. The options are (.+)\.$/).slice(1),
    );
    const caller = expect.stringMatching(`^${name}\\b`);
    expect(parts).toEqual(['limt', 'sginal'].map((key) => [caller, key, expect.any(String)]));
    // The fetch helpers also take the rest of the platform's RequestInit.
    const named = parts[0][2].split(', ').sort();
    expect(named).toEqual(needsFetch ? expect.arrayContaining(options) : options.toSorted());
  });
});

test('a saga step with undo and no down draws one warning', async () => {
  const [up, undo] = [() => 1, () => {}];
  await library.saga([{ up }, { up, undo, down: undo }]);
  expect(warnings).toEqual([]);
  await library.saga([up, { up, undo }]);
  await library.saga([up, { up, undo }]);
  expect(warnings).toEqual([expect.stringMatching(/^saga: steps\[1\] has "undo" and no "down"/)]);
});
