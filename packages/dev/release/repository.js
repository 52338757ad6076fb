// The addresses that follow from `repository` in the root's package.json.
import { join } from 'node:path';
import { readJson, root } from '@asynclets/dev-build/workspace.js';

const HOSTS = { github: 'github.com', gitlab: 'gitlab.com' };

export const HOW_TO_SET =
  'Set "repository" in the root package.json to the address of this repository, as in "https://<host>/<owner>/<name>", and commit that.';

/** The web page of a repository, from any of the forms that npm takes for GitHub and GitLab. */
export function pageOf(repository) {
  const address = String(repository.url ?? repository)
    .replace(
      /^(?:(github|gitlab):)?(?=[\w-]+\/[\w.-]+$)/,
      (_, host = 'github') => `https://${HOSTS[host]}/`,
    )
    .replace(/^git@([^:]+):/, 'ssh://$1/')
    .replace(/^git\+/, '');
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.host || url.pathname.length < 2) {
    throw new Error(`${JSON.stringify(repository)} has no web page. ${HOW_TO_SET}`);
  }
  const origin = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return origin + url.pathname.replace(/(\.git)?\/?$/, '');
}

/** The web page of this repository, or `undefined` until its owner sets one. */
export function repositoryPage() {
  const { repository } = readJson(join(root, 'package.json'));
  return repository ? pageOf(repository) : undefined;
}

/** The page of a file or a folder, on the default branch. */
export const linkTo = (page, path) =>
  `${page}/${/\.\w+$/.test(path) ? 'blob' : 'tree'}/HEAD/${path}`;

/** The fields of a manifest that lead from npm to the package in `directory`. */
export const linkFields = (page, directory) => ({
  repository: { type: 'git', url: `git+${page}.git`, directory },
  homepage: `${linkTo(page, directory)}#readme`,
  bugs: { url: `${page}/issues` },
});
