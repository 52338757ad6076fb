// Ties tests to the text of a migration guide. The code that they run is read from the guide, so a
// change to a recipe is either tested or fails the test that quotes it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from '@asynclets/dev-build/workspace.js';
import * as asynclets from 'asynclets';
import * as mini from 'asynclets/mini';
import { describe, expect, it } from 'vitest';
import { compareOutput, markdownExamples } from '../../examples.js';
import { evaluate, finish, PENDING, printedBy, runProgram } from './run.js';

const { devDependencies } = readJson(join(root, 'packages/dev/docs/package.json'));
const OUR_IMPORTS = /^import \{[^}]*\} from 'asynclets(\/mini)?';$/gm;

const outputOf = (code, scope) => printedBy(() => finish(() => runProgram(code, scope)));
const unwrapped = (text) => text.replace(/\s+/g, ' ');

/** The `##` headings of the page at `path` that migrating.md lists as not tested beside their library. */
function listedAsUntested(path) {
  const overview = unwrapped(readFileSync(join(root, 'docs/migrating.md'), 'utf8'));
  const [, list] = /are not tested beside their library: (.*?\))\. /.exec(overview);
  return [...list.matchAll(/\[(.*?)\]\((.*?)#/g)]
    .filter(([, , page]) => page === path)
    .map(([, heading]) => heading);
}

/** Splits a page at its headings. `chapter` is the `##` heading that each is under. */
function sectionsOf(page) {
  let chapter;
  return page.split(/^(?=#{1,3} )/m).map((text) => {
    const [, level, heading] = /^(#+) (.*)/.exec(text);
    if (level !== '###') chapter = heading;
    return { heading, text, chapter, examples: markdownExamples(text) };
  });
}

function edited(code, edits) {
  return edits.reduce((text, [ours, theirs]) => {
    const result = text.replaceAll(ours, theirs);
    expect(result, `The example no longer has ${ours}`).not.toBe(text);
    return result;
  }, code);
}

/** The ways to test one section. `library` has the names that the old library exports. */
function testsOf({ text, examples }, library) {
  const untested = [...examples];
  return {
    untested,

    /**
     * Runs the section's next example, and then the same program written for the old library.
     * `edits` turn the one into the other, as `[ours, theirs]`. The second program can use no
     * name from asynclets, and must print the same.
     */
    example(...edits) {
      const example = untested.shift();
      it(`example ${examples.indexOf(example) + 1} prints the same with the old library`, async () => {
        const code = example.code.replace(OUR_IMPORTS, '');
        const entry = example.code.includes("from 'asynclets/mini'") ? mini : asynclets;
        const ours = await outputOf(code, entry);
        expect(compareOutput(example, ours.join('\n'))).toBeUndefined();
        const old = edited(code, edits);
        expect(await outputOf(old, library)).toEqual(ours);
      });
    },

    /**
     * Finds the table row that starts with the code `theirs`, and evaluates that code and the code
     * in the next cell. `use(make, side)` must give `expected` for both. It calls `make(variables)`
     * to get the value of the cell, and `side` is `'theirs'` or `'ours'`. Where the row says that
     * the two differ, `expectedOfOurs` is what ours must give.
     */
    row(theirs, use, expected, expectedOfOurs = expected) {
      it(`${theirs} and its replacement give the stated results`, async () => {
        const row = text.split('\n').find((line) => line.startsWith(`| \`${theirs}\``));
        expect(row, 'The table no longer has this row').toBeDefined();
        const ours = /`(.*?)`/.exec(row.split(' | ')[1])[1];
        for (const [side, code, names, result] of [
          ['theirs', theirs, library, expected],
          ['ours', ours, asynclets, expectedOfOurs],
        ]) {
          const make = (variables) => evaluate(code, { ...names, ...variables });
          expect(await finish(() => use(make, side)), code).toEqual(result);
        }
      });
    },

    /** Checks that the section says `quote`, and runs `test` on a fake clock to show that it is true. */
    says(quote, test) {
      it(quote, async () => {
        expect(unwrapped(text)).toContain(quote);
        expect(await finish(test)).not.toBe(PENDING);
      });
    },
  };
}

/**
 * Defines the tests of the page at `path`, under docs. `packages` are the old libraries, whose
 * versions the page must name. `define` gets `section(heading, library, defineTests)`.
 */
export function testGuide(path, packages, define) {
  const page = readFileSync(join(root, 'docs', path), 'utf8');
  const sections = sectionsOf(page);
  const untested = new Map(sections.map((section) => [section, section.examples]));

  const tested = new Set();

  define((heading, library, defineTests) => {
    const section = sections.find((found) => found.heading === heading);
    if (!section) throw new Error(`${path} has no section "${heading}"`);
    const tests = testsOf(section, library);
    untested.set(section, tests.untested);
    tested.add(section.chapter);
    describe(heading, () => defineTests(tests));
  });

  it('has every example tested, except for the libraries that migrating.md lists', () => {
    const listed = listedAsUntested(path);
    const missed = sections.filter(
      (section) => untested.get(section).length && !listed.includes(section.chapter),
    );
    expect(missed.map(({ heading }) => heading)).toEqual([]);
    expect(listed.filter((heading) => tested.has(heading))).toEqual([]);
  });

  it('says that only the full entry has a function only if that is so', () => {
    const claims = unwrapped(page).matchAll(/Only `asynclets` has (.*?)\. /g);
    for (const [, claim] of claims) {
      for (const [, name] of claim.matchAll(/`(\w+)`/g)) {
        expect([name in asynclets, name in mini], name).toEqual([true, false]);
      }
    }
  });

  it.each(packages)('names the version of %s that is tested', (name) => {
    expect(page).toContain(` ${devDependencies[name].split('@').at(-1)}`);
  });

  return page;
}
