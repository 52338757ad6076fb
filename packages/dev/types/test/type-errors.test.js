// What each compiler says about common mistakes. `vitest run -u type-errors` accepts a change.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { beforeAll, describe, expect, it } from 'vitest';
import { compilers } from '../compilers.js';

const folder = join(root, 'packages/dev/types');
const lines = readFileSync(join(folder, 'mistakes.ts'), 'utf8').split('\n');
const calls = lines.filter((line) => /^(a|named|mini)\./.test(line));

/** Each call with the text of its errors. Errors in our own source are not this test's concern. */
function errorsFrom(tsc) {
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
  const errors = [...stdout.matchAll(/^mistakes\.ts\((\d+),\d+\): error (.*(?:\n .*)*)/gm)];
  return calls.map((call) => ({
    call,
    text: errors
      .filter(([, line]) => lines[line - 1] === call)
      .map(([, , text]) => text)
      .join('\n'),
  }));
}

describe.each(compilers)('TypeScript $version', ({ version, tsc }) => {
  let errors;
  beforeAll(() => {
    errors = errorsFrom(tsc);
  }, 120_000);

  it('refuses every mistake', () => {
    expect(errors.filter(({ text }) => !text)).toEqual([]);
  });

  it('does not speak of callbacks to a call that has none', () => {
    const inPromiseStyle = errors.filter(({ call }) => !call.endsWith('end);'));
    expect(inPromiseStyle.filter(({ text }) => /Ending|Callback/.test(text))).toEqual([]);
  });

  it('says so when an option needs the full entry', () => {
    const inMini = errors.filter(({ call }) => call.startsWith('mini.'));
    expect(inMini).not.toEqual([]);
    for (const { text } of inMini) expect(text).toContain('This option needs the full entry');
  });

  it('gives the messages in the snapshot', async () => {
    const all = errors.map(({ call, text }) => `${call}\n${text}\n`).join('\n');
    await expect(all).toMatchFileSnapshot(join(folder, `messages/${version}.txt`));
  });
});
