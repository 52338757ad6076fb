// The loopback registry, with three habits of npm's. It wants a one-time password for each new
// version, it hides that version until it has scanned it, and it can limit the rate of publishes.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { startRegistry } from './registry.js';

/** Marks the requests by which a scanned version enters the registry. */
const SCANNED = 'x-scanned';

export async function startScanningRegistry() {
  /** The request that publishes each version that is being scanned, by `name@version`. */
  const staged = new Map();
  const accepted = [];
  let password = { code: undefined, usesLeft: 0 };
  let beforePublish;
  let publishesLeft = Infinity;

  async function stage(request, response) {
    const body = await text(request);
    await beforePublish?.();
    const reply = (status, answer, headers) => {
      response.writeHead(status, { 'content-type': 'application/json', ...headers });
      response.end(JSON.stringify(answer));
    };
    if (request.headers['npm-otp'] !== password.code || password.usesLeft === 0) {
      return reply(401, { error: 'A one-time password is needed.' }, { 'www-authenticate': 'OTP' });
    }
    password.usesLeft--;

    const { name, versions } = JSON.parse(body);
    const [version] = Object.keys(versions);
    const id = `${name}@${version}`;
    if (staged.has(id)) {
      return reply(409, { error: `Cannot publish over previously staged version "${version}".` });
    }
    if (accepted.includes(id)) {
      const error = `You cannot publish over the previously published versions: ${version}.`;
      return reply(403, { error });
    }
    staged.set(id, { path: request.url, authorization: request.headers.authorization, body });
    accepted.push(id);
    return reply(200, { success: true });
  }

  const registry = await startRegistry((request, response, next) => {
    const isPublish = request.method === 'PUT' && !request.url.startsWith('/-/');
    if (request.headers[SCANNED]) return next();
    if (isPublish) publishesLeft--;
    if (publishesLeft < 0) return response.writeHead(429).end();
    return isPublish ? stage(request, response) : next();
  });

  return {
    ...registry,
    /** Each `name@version` that it has taken, whether it is visible or not. */
    accepted,

    /** From now on only `code` works, for that many `uses`. With no code, it takes no password. */
    expectPassword(code, uses = Infinity) {
      password = { code, usesLeft: uses };
    },

    /** Allows `count` more publishes. From the one after those, it answers every request with 429. */
    limitPublishes(count) {
      publishesLeft = count;
    },

    /** Holds the next publish until `action` has run. */
    beforeNextPublish(action) {
      beforePublish = () => {
        beforePublish = undefined;
        return action();
      };
    },

    /** Makes these versions visible, or else all of them. */
    async endScans(ids = [...staged.keys()]) {
      for (const id of ids) {
        const { path, authorization, body } = staged.get(id);
        const headers = { authorization, 'content-type': 'application/json', [SCANNED]: 'yes' };
        const reply = await fetch(new URL(path, registry.url), { method: 'PUT', headers, body });
        assert.equal(reply.status, 201, await reply.text());
        staged.delete(id);
      }
    },
  };
}
