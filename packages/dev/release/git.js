// What a release asks of git.
import { outputOf, run, succeeds } from './commands.js';

/** The `remote` and the `ref` there that `branch` follows, or `undefined` if it follows none. */
async function upstreamOf(branch) {
  const format = '--format=%(upstream:remotename) %(upstream:remoteref)';
  const line = await outputOf('git', 'for-each-ref', format, `refs/heads/${branch}`);
  const [remote, ref] = line.split(' ');
  return ref && { remote, ref };
}

async function isBehindUpstream(branch) {
  const upstream = await upstreamOf(branch);
  if (!upstream) return false;
  await outputOf('git', 'fetch', '--tags', upstream.remote);
  return (await outputOf('git', 'rev-list', '--count', `${branch}..${branch}@{upstream}`)) !== '0';
}

/** What would keep a release of `branch` from being committed or pushed. */
export async function gitObstacles(branch) {
  const current = await outputOf('git', 'branch', '--show-current');
  return [
    current !== branch && `Switch to the branch ${branch}.`,
    (await outputOf('git', 'status', '--porcelain')) && 'Commit or stash your changes.',
    !(await succeeds('git', 'var', 'GIT_COMMITTER_IDENT')) && "Set git's user.name and user.email.",
    (await isBehindUpstream(branch)) &&
      `${branch} is behind its upstream. Run \`git pull --no-rebase\`.`,
  ].filter(Boolean);
}

export const existingTags = async () => (await outputOf('git', 'tag')).split('\n');

/** Adds those of `tags` that are missing. The upstream then gets the branch and the tags, or neither. */
export async function tagAndPush(branch, tags) {
  const existing = await existingTags();
  for (const tag of tags) if (!existing.includes(tag)) run('git', 'tag', tag, '-m', tag);
  const upstream = await upstreamOf(branch);
  if (!upstream) {
    console.log('This branch has no upstream, so push it and its tags yourself.');
    return;
  }
  const refs = [`${branch}:${upstream.ref}`, ...tags.map((tag) => `refs/tags/${tag}`)];
  run('git', 'push', '--atomic', upstream.remote, ...refs);
}
