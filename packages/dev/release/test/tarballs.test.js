import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { expect, it, vi } from 'vitest';
import { withScratchFolder } from '../folders.js';
import { pack } from '../tarballs.js';

vi.mock('@asynclets/dev-build/built.js', () => ({ builtFiles: () => [] }));

it("gives npm's reason when it cannot pack", () =>
  withScratchFolder(async (destination) => {
    const path = join(root, 'packages/map');
    const noVersion = { folder: 'map', path, manifest: { name: '@asynclets/map', files: [] } };
    await expect(pack([noVersion], destination)).rejects.toThrow(/must have name and version/);
  }));
