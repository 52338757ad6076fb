import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Calls `use` with a new folder outside the checkout, and deletes that folder afterwards. */
export async function withScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'asynclets-release-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The files at any depth in the `folder` of a package, as paths from the package's own `path`. */
export const filesIn = (path, folder) =>
  readdirSync(join(path, folder), { recursive: true })
    .map((file) => join(folder, file))
    .filter((file) => statSync(join(path, file)).isFile());
