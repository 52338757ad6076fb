// The browser recipes, in the example page, in Chromium. The page's clock stands still and the
// server holds its replies, so each test decides the order of events.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { readJson, root } from '@asynclets/dev-build/workspace.js';
import { gzipped } from '@asynclets/dev-size/bundlers.js';
import { launchChromium } from './support/chromium.js';
import { startPageServer } from './support/page-server.js';
import { emptyFolder, run } from './support/projects.js';

const BUDGET = 2900;
const TYPING_PAUSE = 200;
const SAVE_PAUSE = 1000;
const DRAFT_LIMIT = 10_000;
const POLL_PAUSE = 1000;
const POLL_LIMIT = 60_000;

const project = join(root, 'packages/dev/page');
const read = (...path) => readFileSync(join(...path), 'utf8');
const manual = read(root, 'docs/browsers.md');

/** `NODE_ENV` chooses React's build. Only the development one runs effects twice in StrictMode. */
async function build(NODE_ENV) {
  const folder = emptyFolder();
  const args = ['node_modules/vite/bin/vite.js', 'build', '--outDir', folder];
  await run(project, 'node', args, { NODE_ENV });
  return folder;
}
const builds = { production: await build('production'), development: await build('development') };

describe('the code of the example page', () => {
  it('is the code in the manual', () => {
    const recipes = join(project, 'src/recipes');
    const blocks = [...manual.matchAll(/^```ts file=(\S+)\n(.*?)^```/gms)];
    assert.deepEqual(
      Object.fromEntries(blocks.map(([, name, code]) => [name, code])),
      Object.fromEntries(readdirSync(recipes).map((name) => [name, read(recipes, name)])),
    );
    const [, hook] = /^```tsx\n(.*?)^```/ms.exec(manual);
    assert.ok(read(project, 'src/search-box.tsx').includes(hook), 'the hook differs');
  });

  it('type-checks', async () => {
    assert.equal(await run(root, 'node', ['node_modules/typescript/bin/tsc', '-p', project]), '');
  });

  // The library's file is gzipped alone, so it gains nothing from what it has in common with React.
  it(`takes at most ${BUDGET} B from the built library`, (test) => {
    const assets = join(builds.production, 'assets');
    const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
    const library = scripts.find((name) => name.startsWith('asynclets-'));
    for (const script of scripts) {
      const isRightSource = (source) =>
        script === library
          ? /\/packages\/[\w-]+\/dist\//.test(source)
          : /\/packages\/dev\/page\/|\/node_modules\/(react|react-dom|scheduler)\//.test(source);
      const { sources } = readJson(join(assets, `${script}.map`));
      assert.deepEqual(sources.filter(isRightSource), sources);
    }

    const size = gzipped(read(assets, library).replace(/\/\/# sourceMappingURL=.*/, ''));
    test.diagnostic(`${size} B`);
    assert.ok(size <= BUDGET, `${size} B`);
    const stated = Number(/take ([\d.]+) kB/.exec(manual)[1]) * 1000;
    assert.ok(Math.abs(size - stated) < 100, `it is ${size} B, and the manual says ${stated}`);
  });
});

/** Runs in the page. It numbers the requests, and lets a test see at once that one was not made. */
function recordRequests() {
  const { fetch } = globalThis;
  globalThis.requests = [];
  globalThis.fetch = (url, init) => {
    // The loading of the draft is not counted, because every test begins with it.
    if (url === '/api/draft' && !init?.method) return fetch(url, init);
    const number = globalThis.requests.push(url);
    return fetch(url, { ...init, headers: { 'request-number': number } });
  };
}

for (const [mode, folder] of Object.entries(builds)) {
  describe(`the example page, with React's ${mode} build`, () => {
    let browser;
    let server;
    let context;
    let tab;
    let errors;

    before(async () => {
      browser = await launchChromium();
    });
    after(() => browser.close());

    beforeEach(async () => {
      server = await startPageServer(folder);
      context = await browser.newContext();
      errors = [];
      // This reports unhandled rejections too.
      context.on('weberror', (event) => errors.push(event.error().message));
      context.on('console', (message) => {
        const isFailedRequest = message.text().startsWith('Failed to load resource');
        if (message.type() === 'error' && !isFailedRequest) errors.push(message.text());
      });
      await context.addInitScript(recordRequests);
      await context.clock.install({ time: '2030-01-01' });
      await context.clock.pauseAt('2030-01-02');
      tab = await context.newPage();
      await open('/');
    });
    afterEach(() => server.close());

    /** A test that also fails if the page has an uncaught error, or React complains. */
    const check = (name, steps) =>
      it(name, { timeout: 60_000 }, async (test) => {
        test.after(() => context.close());
        await steps();
        if (!tab.isClosed()) await settle();
        assert.deepEqual(errors, []);
      });

    async function open(path) {
      await tab.goto(server.origin + path);
      await tab.getByLabel('Draft').waitFor();
    }
    /** Waits for the page's queued tasks, such as a render or the report of a rejection. */
    const settle = () =>
      tab.evaluate(() => globalThis.scheduler?.postTask(() => {}, { priority: 'background' }));
    const advance = (ms) => context.clock.runFor(ms);
    const shows = (text) => tab.getByText(text, { exact: true }).waitFor();
    const click = (name) => tab.getByRole('button', { name, exact: true }).click();
    const unmount = () => tab.getByLabel('Mount the recipes').uncheck();
    const alerts = () => tab.getByRole('alert').allTextContents();
    const requestsMade = () => tab.evaluate(() => globalThis.requests);

    describe('the search box', () => {
      const type = (text) => tab.getByLabel('Animal').pressSequentially(text);
      const results = () => tab.getByRole('listitem').allTextContents();
      const isSpinning = () => tab.getByLabel('Searching').isVisible();
      async function searchFor(text) {
        await type(text);
        await advance(TYPING_PAUSE);
        return server.nextRequest();
      }

      check('keeps the newest results when the replies are out of order', async () => {
        const older = await searchFor('c');
        const newer = await searchFor('at');
        await older.closed;
        assert.equal(await isSpinning(), true);
        newer.release();
        await shows('caterpillar');
        older.release();
        assert.deepEqual(await results(), ['cat', 'caterpillar']);
        assert.equal(await isSpinning(), false);
        assert.deepEqual(await requestsMade(), ['/api/search?q=c', '/api/search?q=cat']);
      });

      check('drops an older reply that had arrived too early to be aborted', async () => {
        const older = await searchFor('c');
        // The next reply is read in full, and then kept from the page until `deliver` is called.
        await tab.evaluate(() => {
          const { json } = Response.prototype;
          globalThis.wasRead = new Promise((onRead) => {
            Response.prototype.json = async function () {
              Response.prototype.json = json;
              const value = await this.json();
              await new Promise((resolve) => {
                globalThis.deliver = resolve;
                onRead();
              });
              return value;
            };
          });
        });
        older.release();
        await tab.evaluate(() => globalThis.wasRead);
        (await searchFor('at')).release();
        await shows('caterpillar');
        await tab.evaluate(() => globalThis.deliver());
        await settle();
        assert.deepEqual(await results(), ['cat', 'caterpillar']);
      });

      check('is cleared without an error, during a pause or a request', async () => {
        await type('dog');
        await click('Clear');
        await advance(TYPING_PAUSE);
        const request = await searchFor('cat');
        await click('Clear');
        await request.closed;
        assert.deepEqual([await results(), await alerts(), await isSpinning()], [[], [], false]);
        assert.deepEqual(await requestsMade(), ['/api/search?q=cat']);
      });

      check('shows one message for one failure, until the next search', async () => {
        (await searchFor('cat')).reply(500);
        await shows('Error: HTTP 500');
        assert.deepEqual([await alerts(), await isSpinning()], [['Error: HTTP 500'], false]);
        (await searchFor('e')).release();
        await shows('caterpillar');
        assert.deepEqual(await alerts(), []);
      });

      check('says No results only when a search has found nothing', async () => {
        const saysNoResults = () => tab.getByText('No results').isVisible();
        assert.equal(await saysNoResults(), false);
        const request = await searchFor('yak');
        assert.equal(await saysNoResults(), false);
        request.release();
        await shows('No results');
        await click('Clear');
        await settle();
        assert.equal(await saysNoResults(), false);
        (await searchFor('dog')).release();
        await shows('dog');
        assert.equal(await saysNoResults(), false);
      });

      check('spins until the reply for a search that began on mounting', async () => {
        await open('/?q=dog');
        await tab.getByLabel('Searching').waitFor();
        await advance(TYPING_PAUSE);
        const request = await server.nextRequest();
        assert.equal(await isSpinning(), true);
        request.release();
        await shows('dog');
        assert.equal(await isSpinning(), false);
        assert.deepEqual(await requestsMade(), ['/api/search?q=dog']);
      });

      check('aborts its request on unmounting', async () => {
        const request = await searchFor('cat');
        await unmount();
        await request.closed;
        assert.deepEqual(await requestsMade(), ['/api/search?q=cat']);
      });
    });

    describe('the autosave', () => {
      const edit = (text) => tab.getByLabel('Draft').fill(text);
      const status = () => tab.getByRole('status').textContent();
      async function startSave(text) {
        await edit(text);
        await advance(SAVE_PAUSE);
        return server.nextRequest();
      }
      // A headless tab is always visible, so this stands in for a switch to another tab.
      const hide = () =>
        tab.evaluate(() => {
          Object.defineProperty(document, 'hidden', { value: true, configurable: true });
          document.dispatchEvent(new Event('visibilitychange'));
        });

      check('runs one save at a time, and says Saved only of the last edit', async () => {
        const first = await startSave('Dear');
        await edit('Dear A');
        await edit('Dear Ada');
        await advance(SAVE_PAUSE);
        assert.equal((await requestsMade()).length, 1);
        first.release();
        const second = await server.nextRequest();
        assert.equal(await status(), 'Saving');
        second.release();
        await shows('Saved');
        assert.equal(server.savedText(), 'Dear Ada');
        await hide();
        assert.equal((await requestsMade()).length, 2);
      });

      const waysToLeave = {
        'goes to another page': () => tab.goto('about:blank'),
        'closes the tab': () => tab.close(),
      };
      for (const [way, leave] of Object.entries(waysToLeave)) {
        check(`keeps the last edit if the user ${way} during a save`, async () => {
          const first = await startSave('Dear');
          await edit('Dear Ada');
          await leave();
          const last = await server.nextRequest();
          await first.closed;
          // Only a request that has outlived its page can follow a redirect.
          last.reply(307, undefined, { location: last.url });
          assert.equal((await server.nextRequest()).release(), 200);
          assert.equal(first.release(), 409);
          assert.equal(server.savedText(), 'Dear Ada');
        });
      }

      check('shows no error for a save that was overtaken while the tab was hidden', async () => {
        const first = await startSave('Dear');
        await edit('Dear Ada');
        await hide();
        (await server.nextRequest()).release();
        await shows('Saved');
        await edit('Dear Ada,');
        await advance(SAVE_PAUSE);
        assert.equal(first.release(), 409);
        // The next save starts only when the page has dealt with that refusal.
        const next = await server.nextRequest();
        await settle();
        assert.equal(await status(), 'Saving');
        assert.equal(next.release(), 200);
        assert.equal((await requestsMade()).length, 3);
      });

      check('says that a save failed, and sends it again when the tab is hidden', async () => {
        (await startSave('Dear')).reply(500);
        await shows('Not saved. Error: HTTP 500');
        await hide();
        (await server.nextRequest()).release();
        await shows('Saved');
        assert.equal(server.savedText(), 'Dear');
      });

      check('sends at once on unmounting, and then stops watching the page', async () => {
        await edit('Dear');
        await unmount();
        const request = await server.nextRequest();
        await hide();
        assert.equal((await requestsMade()).length, 1);
        request.release();
        assert.equal(server.savedText(), 'Dear');
      });

      check('goes on from the saved revision after a reload', async () => {
        await edit('D');
        (await startSave('Dear')).release();
        await shows('Saved');
        await open('/');
        assert.equal(await tab.getByLabel('Draft').inputValue(), 'Dear');
        assert.equal((await startSave('Dear Ada')).release(), 200);
      });

      const editorText = () => tab.getByLabel('Draft').inputValue();
      const mount = () => tab.getByLabel('Mount the recipes').check();
      /** Lets a save through, and checks that the editor and the server end with the same text. */
      async function finishSave(request, text) {
        assert.equal(request.release(), 200);
        await shows('Saved');
        assert.deepEqual([await editorText(), server.savedText()], [text, text]);
      }
      /** Checks that the editor has opened with `text`, and that it sends it with no new edit. */
      async function expectRestored(text, saving = 'Saving') {
        assert.equal(await editorText(), text);
        assert.equal(await status(), saving);
        await advance(SAVE_PAUSE);
        await finishSave(await server.nextRequest(), text);
      }
      /** Fails the save of `text`, and then the second try that `leave` causes. */
      async function failTwice(text, leave) {
        (await startSave(text)).reply(500);
        await shows('Not saved. Error: HTTP 500');
        await leave();
        (await server.nextRequest()).reply(500);
      }

      check('keeps the last edit when a reload overtakes its save', async () => {
        await finishSave(await startSave('Dear'), 'Dear');
        await edit('Dear Ada');
        await open('/');
        const overtaken = await server.nextRequest();
        assert.deepEqual([await editorText(), server.savedText()], ['Dear Ada', 'Dear']);
        assert.equal(overtaken.release(), 200);
        await tab.getByLabel('Draft').press('End');
        await tab.getByLabel('Draft').press(',');
        await advance(SAVE_PAUSE);
        await finishSave(await server.nextRequest(), 'Dear Ada,');
      });

      check('sends a failed save again after a remount', async () => {
        await failTwice('Dear', unmount);
        await mount();
        await expectRestored('Dear');
      });

      check('sends a failed save again after a reload', async () => {
        await failTwice('Dear', () => open('/'));
        await expectRestored('Dear');
      });

      check('keeps a draft that is too long for keepalive through a reload', async () => {
        const text = 'x'.repeat(70_000);
        await edit(text);
        await open('/');
        await expectRestored(text);
      });

      check('keeps a newer edit when a save from before a remount ends', async () => {
        await edit('Dear');
        await unmount();
        const older = await server.nextRequest();
        await mount();
        assert.deepEqual([await editorText(), await status()], ['Dear', 'Saving']);
        await edit('Dear Ada');
        older.release();
        await older.closed;
        await open('/');
        (await server.nextRequest()).reply(500);
        await expectRestored('Dear Ada');
      });

      check('keeps the last edit when its save ends while an older draft is loading', async () => {
        await edit('Dear');
        await unmount();
        const save = await server.nextRequest();
        server.onLoad(async (request) => {
          await save.closed;
          request.reply(200, { text: '', revisions: ['empty'] });
        });
        await mount();
        await shows('Loading');
        save.release();
        await expectRestored('Dear');
      });

      check('gives up on a save that is never answered, and goes on saving', async () => {
        const request = await startSave('Dear');
        await advance(DRAFT_LIMIT);
        await shows('Not saved. TimeoutError: Timed out after 10000 ms');
        await request.closed;
        await finishSave(await startSave('Dear Ada'), 'Dear Ada');
      });

      check('sends an edit that waited behind a save that is never answered', async () => {
        await startSave('Dear');
        await edit('Dear Ada');
        await advance(DRAFT_LIMIT);
        const next = await server.nextRequest();
        assert.equal(await status(), 'Saving');
        await finishSave(next, 'Dear Ada');
      });

      check(
        'says that the draft did not load, and leaves it and the other recipes be',
        async () => {
          await finishSave(await startSave('Dear'), 'Dear');
          await failTwice('Dear Ada', unmount);
          server.onLoad((request) => request.reply(500));
          await tab.reload();
          await shows('Not loaded. Error: HTTP 500');
          assert.equal(await tab.getByLabel('Draft').count(), 0);

          await tab.getByLabel('Animal').fill('dog');
          await advance(SAVE_PAUSE);
          (await server.nextRequest()).release();
          await shows('dog');
          await hide();
          await unmount();
          assert.deepEqual(await requestsMade(), ['/api/search?q=dog']);
          assert.equal(server.savedText(), 'Dear');

          server.onLoad((request) => request.release());
          await mount();
          await expectRestored('Dear Ada');
        },
      );

      check('gives up on a load that is never answered', async () => {
        server.onLoad(() => {});
        await tab.reload();
        await shows('Loading');
        await settle();
        await advance(DRAFT_LIMIT);
        await shows('Not loaded. TimeoutError: Timed out after 10000 ms');
        assert.equal(await tab.getByLabel('Draft').count(), 0);
      });

      check('aborts its load on unmounting', async () => {
        await unmount();
        const loading = new Promise((resolve) => server.onLoad(resolve));
        await mount();
        await shows('Loading');
        const request = await loading;
        await unmount();
        await request.closed;
        assert.deepEqual(await requestsMade(), []);
      });

      const outcomes = { 200: 'Saved', 500: 'Not saved. Error: HTTP 500' };
      for (const [code, outcome] of Object.entries(outcomes)) {
        check(`has keepalive quota left after replies of ${code} with a body`, async () => {
          const longText = (letter) => letter.repeat(20_000);
          for (const letter of 'abcd') {
            await edit(longText(letter));
            await hide();
            const request = await server.nextRequest();
            const json = { message: 'A body to read' };
            if (code === '200') request.release(json);
            else request.reply(500, json);
            await shows(outcome);
          }
          await edit(longText('e'));
          await hide();
          await finishSave(await server.nextRequest(), longText('e'));
        });
      }

      /** Each of these runs in the page, before the page's own code. */
      const storageFaults = {
        full: () => {
          for (let size = 2 ** 23; size >= 1; size /= 2) {
            try {
              localStorage.setItem(size, 'x'.repeat(size));
            } catch {
              // That was more than the room that is left, so the next piece is smaller.
            }
          }
        },
        blocked: () => {
          Object.defineProperty(globalThis, 'localStorage', {
            get() {
              throw new DOMException('Access is denied', 'SecurityError');
            },
          });
        },
      };
      for (const [fault, cause] of Object.entries(storageFaults)) {
        check(`warns, and keeps the text through a remount, if storage is ${fault}`, async () => {
          await tab.addInitScript(cause);
          await open('/');
          await edit('D');
          const warning = 'Saving. Keep this page open.';
          assert.equal(await status(), warning);
          await failTwice('Dear', unmount);
          await mount();
          await expectRestored('Dear', warning);
        });
      }

      const CHANGED = 'The draft has changed elsewhere. Both texts are here';

      /** Lets the server refuse a save, and checks that both texts reach the editor and the server. */
      async function expectBoth(request, theirs, ours) {
        assert.equal(request.release(), 409);
        await shows(CHANGED);
        assert.deepEqual(
          [await editorText(), server.savedText()],
          [`${theirs}\n\n${ours}`, theirs],
        );
        await hide();
        await finishSave(await server.nextRequest(), `${theirs}\n\n${ours}`);
      }

      /** Opens a second tab, and gives a function that goes back to the first. */
      async function openSecondTab() {
        const firstTab = tab;
        tab = await context.newPage();
        await open('/');
        return () => {
          tab = firstTab;
        };
      }

      check(
        'tells the second of two tabs that the draft has changed, and loses no text',
        async () => {
          const goBack = await openSecondTab();
          await finishSave(await startSave('A paragraph'), 'A paragraph');
          goBack();
          await expectBoth(await startSave('!'), 'A paragraph', '!');
        },
      );

      check('keeps the text of a tab that closed before it heard of the change', async () => {
        await finishSave(await startSave('Dear'), 'Dear');
        const goBack = await openSecondTab();
        const secondTab = tab;
        goBack();
        await finishSave(await startSave('Dear Ada'), 'Dear Ada');
        await secondTab.getByLabel('Draft').fill('Dear Bob');
        await secondTab.close();
        assert.equal((await server.nextRequest()).release(), 409);
        await finishSave(await startSave('Dear Ada,'), 'Dear Ada,');
        await open('/');
        await advance(SAVE_PAUSE);
        await expectBoth(await server.nextRequest(), 'Dear Ada,', 'Dear Bob');
      });

      check(
        'keeps both texts if a browser whose clock is ahead saved while this one was offline',
        async () => {
          (await startSave('Offline')).reply(503);
          await shows('Not saved. Error: HTTP 503');

          const ownTab = tab;
          const other = await browser.newContext();
          await other.clock.install({ time: '2030-01-02T00:02' });
          tab = await other.newPage();
          await open('/');
          await edit('Elsewhere');
          await hide();
          await finishSave(await server.nextRequest(), 'Elsewhere');
          await other.close();

          tab = ownTab;
          await open('/');
          assert.equal((await server.nextRequest()).release(), 409);
          assert.equal(await editorText(), 'Offline');
          await advance(SAVE_PAUSE);
          await expectBoth(await server.nextRequest(), 'Elsewhere', 'Offline');
        },
      );
    });

    describe('polling', () => {
      // StrictMode's first effect makes a request too. It is aborted, but may still reach the server.
      const extraRequests = mode === 'development' ? 1 : 0;
      async function nextPoll() {
        const request = await server.nextRequest();
        if (request.headers['request-number'] > extraRequests) return request;
        await request.closed;
        return nextPoll();
      }
      async function watch() {
        await tab.getByLabel('Watch the job').check();
        const request = await nextPoll();
        assert.equal(await pollCount(), 1);
        assert.equal(await tab.getByText('Working').isVisible(), true);
        return request;
      }
      const pollCount = async () => (await requestsMade()).length - extraRequests;
      /** Answers a poll, and waits until the page has begun its pause. */
      async function answerNotReady(request) {
        await tab.evaluate(() => {
          const { setTimeout } = globalThis;
          globalThis.isPausing = new Promise((resolve) => {
            globalThis.setTimeout = (...args) => {
              globalThis.setTimeout = setTimeout;
              resolve();
              return setTimeout(...args);
            };
          });
        });
        request.reply(200, { isReady: false });
        await tab.evaluate(() => globalThis.isPausing);
      }

      check('pauses between requests, and stops when the job is ready', async () => {
        await answerNotReady(await watch());
        await advance(POLL_PAUSE - 1);
        assert.equal(await pollCount(), 1);
        await advance(1);
        (await nextPoll()).reply(200, { isReady: true });
        await shows('Ready');
        await advance(POLL_LIMIT);
        assert.equal(await pollCount(), 2);
      });

      check('stops at a failure', async () => {
        (await watch()).reply(500);
        await shows('Error: HTTP 500');
        await advance(POLL_LIMIT);
        assert.equal(await pollCount(), 1);
      });

      check('gives up on a request that is never answered', async () => {
        const request = await watch();
        await advance(POLL_LIMIT);
        await request.closed;
        await shows('TimeoutError: Timed out after 60000 ms');
        assert.equal(await pollCount(), 1);
      });

      check('stops on unmounting during a request', async () => {
        const request = await watch();
        await unmount();
        await request.closed;
        await advance(POLL_LIMIT);
        assert.equal(await pollCount(), 1);
      });

      check('stops on unmounting during a pause', async () => {
        await answerNotReady(await watch());
        await unmount();
        await advance(POLL_LIMIT);
        assert.equal(await pollCount(), 1);
      });
    });

    describe('the upload list', () => {
      const rows = () => tab.locator('li > span').allTextContents();
      const namesSent = async () => (await requestsMade()).map((url) => url.split('=')[1]);
      /** Adds files that hold their own names, and gives the requests of the first two. */
      async function choose(...names) {
        const files = names.map((name) => ({
          name,
          mimeType: 'text/plain',
          buffer: Buffer.from(name),
        }));
        await tab.getByLabel('Files').setInputFiles(files);
        const requests = [await server.nextRequest(), await server.nextRequest()];
        return Object.fromEntries(requests.map((request) => [request.body, request]));
      }

      check('cancels one, whether it is waiting or being sent', async () => {
        const { a, b } = await choose('a', 'b', 'c', 'd');
        assert.deepEqual(await rows(), ['a: sending', 'b: sending', 'c: waiting', 'd: waiting']);
        await click('Cancel c');
        await shows('c: cancelled');
        await click('Cancel a');
        await a.closed;
        (await server.nextRequest()).release();
        b.release();
        await shows('b: done');
        await shows('d: done');
        assert.deepEqual(await rows(), ['a: cancelled', 'b: done', 'c: cancelled', 'd: done']);
        assert.deepEqual([await namesSent(), await alerts()], [['a', 'b', 'd'], []]);
      });

      check('cancels all that have not finished, and then takes new files', async () => {
        const { a, b } = await choose('a', 'b', 'c', 'd');
        a.release();
        const c = await server.nextRequest();
        await click('Cancel all');
        await Promise.all([b.closed, c.closed, shows('c: cancelled')]);
        assert.deepEqual(await rows(), ['a: done', 'b: cancelled', 'c: cancelled', 'd: cancelled']);
        await choose('e', 'f');
        assert.deepEqual([await namesSent(), await alerts()], [['a', 'b', 'c', 'e', 'f'], []]);
      });

      check('lists the failures, and goes on with the other files', async () => {
        const { a, b } = await choose('a', 'b', 'c');
        a.reply(500);
        (await server.nextRequest()).release();
        await shows('c: done');
        b.reply(413);
        await shows('b: failed');
        assert.deepEqual(await alerts(), [
          'a was not uploaded. Error: HTTP 500',
          'b was not uploaded. Error: HTTP 413',
        ]);
      });

      check('wraps a long file name, in its row and in its error', async () => {
        const name = 'x'.repeat(250);
        (await choose(name, 'b'))[name].reply(500);
        await shows(`${name}: failed`);
        const overflow = await tab
          .getByLabel('Uploads')
          .evaluate((section) => section.scrollWidth - section.clientWidth);
        assert.equal(overflow, 0);
      });

      check('cancels all on unmounting', async () => {
        const { a, b } = await choose('a', 'b', 'c');
        await unmount();
        await Promise.all([a.closed, b.closed]);
        assert.deepEqual(await namesSent(), ['a', 'b']);
      });
    });
  });
}
