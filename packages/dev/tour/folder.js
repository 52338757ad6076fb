// The tour's argument. This runs before anything is installed, so it imports only from Node.
import { opendirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from '../build/workspace.js';

/** The absolute path of the folder or file to work on. Exits with one line if there is none. */
export function chooseFolder(args, base) {
  if (args.length > 1) refuse('Usage: npm start [folder] (quote a name that has spaces)');
  const path = args.length ? resolve(base, args[0]) : resolve(root);
  try {
    if (statSync(path).isDirectory()) opendirSync(path).closeSync();
  } catch ({ code }) {
    const missing = code === 'ENOENT' || code === 'ENOTDIR';
    refuse(missing ? `No such folder: ${path}` : `Cannot read ${path} (${code})`);
  }
  return path;
}

function refuse(message) {
  console.error(message);
  process.exit(1);
}
