// npm start [folder]: checks the folder, installs, builds, and runs the tour.
// It runs before anything is installed, so it and folder.js import by path.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readJson, root } from '../build/workspace.js';
import { chooseFolder } from './folder.js';

// npm runs scripts in the root, and keeps the folder where the command was typed in INIT_CWD.
const folder = chooseFolder(process.argv.slice(2), process.env.INIT_CWD ?? '.');

console.error('Installing and building. The first time, this can take a minute or two.');
const { packageManager } = readJson(join(root, 'package.json'));
const build = spawnSync(`npx -y ${packageManager} run start:build`, {
  cwd: root,
  shell: true,
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'pipe'],
  maxBuffer: Infinity,
});
if (build.status !== 0) {
  console.error(build.error?.message ?? build.stdout + build.stderr);
  process.exit(1);
}

const main = join(root, 'packages/dev/tour/main.js');
process.exitCode = spawnSync(process.execPath, [main, folder], { stdio: 'inherit' }).status ?? 1;
