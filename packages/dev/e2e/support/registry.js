// An empty npm registry on the loopback address. It has no uplink, so it asks no other registry.
import { once } from 'node:events';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { emptyFolder, writeFiles } from './projects.js';

/**
 * Gives its `url`, the `env` in which npm is logged in to it and knows no other, and `stop`.
 * `intercept` sees each request first, and either answers it or calls `next`.
 */
export async function startRegistry(intercept = (_request, _response, next) => next()) {
  const folder = emptyFolder();
  const server = await runServer({
    self_path: folder,
    configPath: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    auth: { htpasswd: { file: join(folder, 'htpasswd') } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$authenticated' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  const [serve] = server.listeners('request');
  server.removeListener('request', serve).on('request', (request, response) => {
    intercept(request, response, () => serve(request, response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const url = `http://${host}/`;

  const reply = await fetch(`${url}-/user/org.couchdb.user:e2e`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'e2e', password: 'only-for-this-test' }),
  });
  writeFiles(folder, { npmrc: `//${host}/:_authToken=${(await reply.json()).token}\n` });
  const settings = Object.entries({
    npm_config_registry: url,
    npm_config_userconfig: join(folder, 'npmrc'),
    // A global `min-release-age` or `before` would hide what a test has just published.
    npm_config_globalconfig: join(folder, 'no-global-npmrc'),
    npm_config_cache: join(folder, 'cache'),
    npm_config_noproxy: '127.0.0.1',
    // In a job that may use trusted publishing, npm would otherwise ask for the job's identity.
    ACTIONS_ID_TOKEN_REQUEST_URL: '',
    NPM_ID_TOKEN: '',
  });
  return {
    url,
    // npm reads these in either case, so an inherited one of the other case could win.
    env: Object.fromEntries([
      ...settings,
      ...settings.map(([name, value]) => [name.toUpperCase(), value]),
    ]),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
