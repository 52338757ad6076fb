import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineConfig } from 'vite';
import { createApi } from './api.js';

/** Serves the API with a random delay, so that there is time to cancel and replies change order. */
const slowApi = {
  name: 'slow-api',
  configureServer({ middlewares }) {
    const answer = createApi();
    middlewares.use(async (request, response, next) => {
      if (!request.url.startsWith('/api/')) return next();
      try {
        const body = await text(request);
        await sleep(300 + Math.random() * 1500);
        const { status, json } = answer(request.method, request.url, body);
        response.writeHead(status).end(JSON.stringify(json));
      } catch {
        // The upload was cancelled half way, or the draft is not JSON.
        response.writeHead(400).end();
      }
    });
  },
};

export default defineConfig(({ command }) => ({
  plugins: [slowApi],
  // The development server reads the library's source, so it needs no build. A bundle uses `dist`.
  resolve: { tsconfigPaths: command === 'serve' },
  build: {
    sourcemap: true,
    rolldownOptions: {
      output: {
        // The library gets a file of its own, so that its share of the bundle can be measured.
        codeSplitting: {
          groups: [{ name: 'asynclets', test: /packages[\\/][\w-]+[\\/]dist[\\/]/ }],
        },
      },
    },
  },
}));
