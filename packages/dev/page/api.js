// The server's side of the page. It keeps everything in memory.

const WORDS = ['camel', 'canary', 'cat', 'caterpillar', 'cod', 'crab', 'crow', 'dog', 'dove'];
const POLLS_UNTIL_READY = 3;

const ok = (json) => ({ status: 200, json });

/** Makes a function that gives the reply to a request, as `{ status, json }`. */
export function createApi() {
  let draft = { text: '', revisions: ['empty'] };
  let polls = 0;

  function saveDraft(sent) {
    // The same revision may arrive twice, which is harmless.
    if (!sent.revisions.includes(draft.revisions[0])) return { status: 409 };
    draft = { text: sent.text, revisions: sent.revisions.slice(-1) };
    return ok();
  }

  return (method, url, body) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    // A search or a file name with this word in it shows what a failure looks like.
    if (url.includes('fail')) return { status: 500 };
    switch (`${method} ${pathname}`) {
      case 'GET /api/search':
        return ok(WORDS.filter((word) => word.startsWith(searchParams.get('q'))));
      case 'GET /api/draft':
        return ok(draft);
      case 'PUT /api/draft':
        return saveDraft(JSON.parse(body));
      case 'GET /api/job':
        return ok({ isReady: ++polls % POLLS_UNTIL_READY === 0 });
      case 'PUT /api/files':
        return ok();
      default:
        return { status: 404 };
    }
  };
}
