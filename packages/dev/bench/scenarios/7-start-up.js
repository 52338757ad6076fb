import { execFileSync } from 'node:child_process';

/** The milliseconds that a new process takes to get `map` from the package `name`. */
const timeToRequire = (name) => () => {
  const program = `
    const start = process.hrtime.bigint();
    const { map } = require('${name}');
    const time = Number(process.hrtime.bigint() - start) / 1e6;
    if (typeof map !== 'function') throw new Error('${name} has no map');
    console.log(time);`;
  return Number(
    execFileSync(process.execPath, ['-e', program], { cwd: new URL('..', import.meta.url) }),
  );
};

export default [
  {
    group: 'Start-up',
    name: 'require the umbrella and read map',
    shown: "`require('asynclets').map` in a new process",
    size: 1,
    measures: 'start-up',
    input: () => undefined,
    contenders: { asynclets: timeToRequire('asynclets'), async: timeToRequire('async') },
    targets: [{ against: ['async'], most: 2.5 }],
  },
];
