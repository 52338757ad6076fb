// A tour of the main combinators on real work: node packages/dev/tour/main.js [folder]
import { tourFiles } from './files.js';
import { chooseFolder } from './folder.js';
import { tourRequests } from './requests.js';
import { part } from './screen.js';
import { startServer } from './server.js';

const folder = chooseFolder(process.argv.slice(2), '.');

console.log(`
A tour of asynclets. End a call with a callback and its tasks get \`done\`.
Leave the callback out, and tasks get a signal and the call returns a promise.`);

const server = await startServer();
try {
  await tourRequests(server);
} finally {
  server.close();
}
await tourFiles(folder);

part(
  'Next',
  'npm start <folder>    the same tour, on files of your own',
  'docs/contract.md      the rules that every combinator follows',
  'packages/dev/tour/    the code of this tour, in requests.js, saga.js and files.js',
);
