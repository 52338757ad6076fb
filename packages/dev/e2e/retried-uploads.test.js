import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { installNode } from './support/node-versions.js';
import { projectWith, run, tarballsFor } from './support/projects.js';

for (const major of [22, 24]) {
  it(`on Node ${major}, withRetry sends a Request again`, async () => {
    const node = await installNode(major);
    const project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
    copyFileSync(
      new URL('programs/retried-uploads.js', import.meta.url),
      join(project, 'main.mjs'),
    );
    assert.deepEqual(JSON.parse(await run(project, node, ['--expose-gc', 'main.mjs'])), {
      sent: Array(3).fill(Array(3).fill(500_000)),
      dispatched: 3,
    });
  });
}
