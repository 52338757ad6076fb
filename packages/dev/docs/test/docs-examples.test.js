import { describe, expect, test } from 'vitest';
import { compareOutput, jsDocExamples, markdownExamples } from '../examples.js';
import { importStatements, withImports } from '../imports.js';

const text = (...lines) => lines.join('\n');

describe('extraction', () => {
  test('takes ts, js and cjs blocks, with their first line, and no others', () => {
    const document = text(
      ...['```ts', 'a', '```', '```text', 'b', '```'],
      ...['- in a list:', '  ```js', '  c', '    d', '  ```'],
      ...['````md', '```ts', 'quoted', '```', '````', '```cjs', 'never closed'],
    );
    expect(markdownExamples(document)).toEqual([
      { line: 2, language: 'ts', code: 'a', support: [] },
      { line: 9, language: 'js', code: 'c\n  d', support: [] },
      { line: 18, language: 'cjs', code: 'never closed', support: [] },
    ]);
  });

  test('gives the latest version of a support file to the examples after it', () => {
    const example = text('```ts', 'run', '```');
    const worker = (code) => text('```ts file=worker.ts', code, '```');
    const examples = markdownExamples(
      text(example, worker('old'), example, worker('new'), example),
    );
    expect(examples.map(({ support }) => support.map(({ name, code }) => [name, code]))).toEqual([
      [],
      [['worker.ts', 'old']],
      [['worker.ts', 'new']],
    ]);
  });

  test('ends a JSDoc example at the next tag or the end of the comment', () => {
    const source = text('/**', ' * @example', ' * a', ' *', ' *   b', ' * @example', ' * c', ' */');
    expect(jsDocExamples(source)).toMatchObject([
      { line: 3, code: 'a\n\n  b' },
      { line: 7, code: 'c' },
    ]);
  });

  test('imports the exports that an example uses and does not declare', () => {
    const code = 'const race = 1; map([race], (filter) => filter).map(String);';
    const completed = withImports(code, importStatements());
    expect(completed).toContain(`${code}\nimport { map } from '@asynclets/map';`);
    expect(completed).not.toContain('{ race }');
  });
});

describe('comparison', () => {
  const example = { line: 10, code: text('log(a); // => [ 1, 2 ]', 'log(b);', '// => ok') };

  test('ignores how white space and colours fall', () => {
    expect(compareOutput(example, '[\n  \u001b[33m1\u001b[39m,\n  2\n]\nok\n')).toBeUndefined();
  });

  test.each([
    ['a wrong value', '[ 1, 3 ] ok', { line: 10, printed: '[ 1, 3 ] ok' }],
    ['the wrong order', 'ok [ 1, 2 ]', { line: 10 }],
    ['a longer word', '[ 1, 2 ] okay', { line: 12, stated: 'ok', printed: 'okay' }],
    ['missing output', '[ 1, 2 ]', { line: 12, printed: '' }],
    ['output that is not stated', '[ 1, 2 ] ok more', { stated: '', printed: 'more' }],
  ])('finds %s', (_, output, difference) => {
    expect(compareOutput(example, output)).toMatchObject(difference);
  });
});
