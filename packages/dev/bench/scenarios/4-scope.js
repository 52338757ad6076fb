import { scope } from 'asynclets';
import { run, spawn, until } from 'effection';
import { range } from '../catalog.js';

const size = 10_000;
const double = async (n) => n * 2;

const withScope = (items) =>
  scope((group) => Promise.all(items.map((n) => group.spawn(() => double(n)))));

const withEffection = (items) =>
  run(function* () {
    const tasks = [];
    for (const n of items) tasks.push(yield* spawn(() => until(double(n))));
    const results = [];
    for (const task of tasks) results.push(yield* task);
    return results;
  });

export default [
  {
    group: 'Flows',
    name: 'scope',
    shown: '`scope`, with every task spawned',
    size,
    style: 'promise',
    input: () => range(size),
    expected: (items) => items.map((n) => n * 2),
    contenders: { asynclets: withScope, effection: withEffection },
    targets: [{ against: ['effection'], most: 0.2 }],
  },
];
