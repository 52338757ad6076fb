import type { TaskContext } from '@asynclets/core';
import { down, type UpDownSystem, up } from '@asynclets/up-down';
import { expectTypeOf, test } from 'vitest';

type Config = { port: number };
type State = { socket: number };

const systems = [
  { up: (config: Config) => ({ socket: config.port }), down: (state: State) => state.socket },
  { rc: 1, up: (_config: Config, _state: State, _context: TaskContext) => {} },
  { rc: 2, up() {} },
  { rc: 3 },
];

test('checks the arguments against the hooks', async () => {
  const state = await up(systems)({ port: 80 });
  expectTypeOf(state).toEqualTypeOf<State>();
  down(systems)(state);
  // @ts-expect-error: not a config
  up(systems)('wrong');
  // @ts-expect-error: not the state
  down(systems)('wrong');
});

test('an argument must fit every hook', () => {
  const start = up([{ up: (_: { a: 1 }) => {} }, { up: (_: { b: 2 }, _count: number) => {} }]);
  start({ a: 1, b: 2 }, 3);
  // @ts-expect-error: the second hook needs `b`
  start({ a: 1 }, 3);
  // @ts-expect-error: not a number
  start({ a: 1, b: 2 }, '3');
});

test('an argument is required where the state would not fit', () => {
  // @ts-expect-error: the hook would get the state for its URL
  up([{ up: (_url: string) => {} }])();
  up([{ up: (_state: State, _context: TaskContext) => {} }], { passContext: true })();
  up([{ up: (_url?: string) => {} }])();
});

test('takes what no hook asks about', () => {
  up([{ up: (_url: string) => {} }])('/', 'more', 1);
  up([{ up: (first, second) => [first, second] }])('anything', 1);
  up([{ up: (..._all: unknown[]) => {} }])(1);
  up([{ up: (_url: string, ..._rest: unknown[]) => {} }])('/', 1);
  up([] as UpDownSystem[])('anything');
  up([])('anything');
  up([{ up: (() => {}) as { (port: number): void; (path: string): void } }])(80);
});

test('takes arguments and systems that it cannot check', () => {
  const start = up([{ up: (_url: string) => {} }]);
  start(...process.argv);
  start satisfies (...args: unknown[]) => Promise<object>;
  start satisfies (url: string) => Promise<object>;
  ['/'].map(start);
  <S extends UpDownSystem>(all: S[]) => up(all)('anything');
  <S extends UpDownSystem[]>(all: S) => down(all)('anything');
  <T>(hook: (value: T) => void, value: T) => up([{ up: hook }])(value);
  <A extends unknown[]>(all: UpDownSystem[], ...args: A) => up(all)(...args);
});
