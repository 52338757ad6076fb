// Generic functions that a library might export around ours, by package. Each row has the function,
// the arguments of a call to it, and the type that this call must have once it is awaited.

const TASKS = '<T extends (() => Promise<unknown>)[] | []>(tasks: T)';
const RECORD = '<K extends string, V, R>(items: Record<K, V>, fn: (value: V) => R)';
const OBJECT = '<V, R>(items: { a: V }, fn: (value: V) => R)';
const LIST = '<T, R>(items: T[], fn: (item: T) => R)';
const FN = '<A extends unknown[], R>(fn: (...args: A) => R)';
const ONE = '<T>(task: () => Promise<T>)';

const onTasks = (call, type) => [`${TASKS} => ${call}`, '([one, text])', type];
const onList = (call, type) => [`${LIST} => ${call}`, '([1], label)', type];
const onRecord = (call, type) => [`${RECORD} => ${call}`, '({ a: 1 }, label)', type];
const onFunction = (call) => [`${FN} => ${call}`, '(label)(1)', 'string'];
const onTask = (call, type = 'number') => [`${ONE} => ${call}`, '(one)', type];

/** The values that the calls use. */
export const VALUES = `
  declare const one: () => Promise<number>;
  declare const text: () => Promise<string>;
  declare const label: (n: number) => Promise<string>;
  declare const labelDone: (n: number, done: (error: Error | null, value: string) => void) => void;`;

/** The same for the mini entries. */
export const miniWrappers = {
  filter: [
    onList('lib.filter(items, fn)', 'number[]'),
    onList('lib.reject(items, fn)', 'number[]'),
  ],
  debounce: [onFunction('lib.debounce(fn, 1)')],
  limit: [onTask('lib.limiter(1)(task)'), ['() => lib.limiter(1)', '()(one)', 'number']],
  map: [
    onList('lib.map(items, fn)', 'string[]'),
    [
      '(options: lib.Options) => lib.map([1], String, options).then(() => ({ ...options }).limit)',
      '({ concurrency: 2 })',
      'number | undefined',
    ],
  ],
  race: [onTasks('lib.race(tasks)', 'number | string')],
  retry: [onTask('lib.retry(task)')],
  'run-parallel': [onTasks('lib.parallel(tasks)', '[number, string]')],
  'run-series': [onTasks('lib.series(tasks)', '[number, string]')],
  timeout: [onTask('lib.timeout(task, 1)')],
  waterfall: [onTask('lib.waterfall([task, (value) => [value]])', 'number[]')],
};

export const wrappers = {
  scope: [
    onTask('lib.scope(({ spawn }) => spawn(task))'),
    ['() => lib.scope((given) => given.spawn)', '().then((spawn) => spawn(one))', 'number'],
  ],
  latest: [['<T, R>(fn: (input: T) => R) => lib.latest(fn)', '(label)(1)', 'string']],
  'all-settled': [
    onTasks(
      'lib.allSettled(tasks)',
      '[PromiseSettledResult<number>, PromiseSettledResult<string>]',
    ),
    onRecord('lib.mapSettled(items, fn)', '{ a: PromiseSettledResult<string> }'),
  ],
  'array-parallel': [onTasks('lib.arrayParallel(tasks)', '[number, string]')],
  'array-series': [onTasks('lib.arraySeries(tasks)', '[number, string]')],
  'async-each': [onList('lib.asyncEach(items, fn)', 'string[]')],
  auto: [
    onTask('lib.auto({ task })', '{ task: number }'),
    [
      '() => lib.auto({ a: () => 1, b: ["a", () => "text"], c: ["a", ({ a }) => [a]] })',
      '()',
      '{ a: number; b: string; c: number[] }',
    ],
  ],
  batch: [onTask('lib.mapBatches([1], 2, task)', 'number[]')],
  cargo: [onTask('lib.cargo((_: string[]) => task()).push("")')],
  debounce: [onFunction('lib.debounce(fn, 1)')],
  fetch: [
    [
      '<F extends lib.FetchFormat>(as: F) => lib.fetchAll({ a: "/" }, { as })',
      '("text")',
      '{ a: string }',
    ],
  ],
  filter: [onRecord('lib.filter(items, fn)', '{ a?: number }')],
  find: [onList('lib.find(items, fn)', 'number | undefined')],
  'flat-map': [onList('lib.flatMap(items, fn)', 'string[]')],
  'group-by': [onList('lib.groupBy(items, fn)', 'Map<string, number[]>')],
  limit: [onFunction('lib.withLimit(fn, 1)')],
  map: [
    onRecord('lib.map(items, fn)', '{ a: string }'),
    [`${OBJECT} => lib.map(items, fn)`, '({ a: 1 }, label)', '{ a: string }'],
  ],
  memoize: [
    onFunction('lib.memoize(fn)'),
    [`${ONE} => lib.memoize(task).cache`, '(one).size', 'number'],
  ],
  'named-tasks': [
    [
      '<M extends object>(methods: M) => ({ ...lib.namedTasks(methods) })',
      '({ one, text }).series(["one", "text"])',
      '[number, string]',
    ],
  ],
  observe: [onFunction('lib.observe(fn, {})')],
  pipe: [
    onFunction('lib.pipe(fn)'),
    [`${ONE} => lib.fanOut({ task })`, '(one)()', '{ task: number }'],
  ],
  promisify: [
    [
      '<F extends (...args: never[]) => void>(fn: F) => lib.promisify(fn)',
      '(labelDone)(1)',
      'string',
    ],
  ],
  queue: [[`${ONE} => lib.queue((_: string) => task()).push`, '(one)("")', 'number']],
  race: [
    onTasks('lib.race(tasks)', 'number | string'),
    onTasks('lib.any(tasks)', 'number | string'),
  ],
  retry: [onTask('lib.retry(task)'), onFunction('lib.withRetry(fn)')],
  'run-parallel': [
    onTasks('lib.runParallel(tasks)', '[number, string]'),
    onTasks('lib.parallel(tasks)', '[number, string]'),
    onTasks('lib.runParallel.factory(tasks)()', '[number, string]'),
    ['() => lib.runParallel.factory', '()([one, text])()', '[number, string]'],
  ],
  'run-series': [
    onTasks('lib.runSeries(tasks)', '[number, string]'),
    onTasks('lib.series(tasks)', '[number, string]'),
    onTask('lib.runSeries({ task })', '{ task: number }'),
  ],
  saga: [onTask('lib.saga([task, { up: task }])', '[number, number]')],
  timeout: [onTask('lib.timeout(task, 1)'), onFunction('lib.withTimeout(fn, 1)')],
  'up-down': [
    [
      '<S extends lib.UpDownSystem[]>(systems: S) => lib.up(systems)',
      '([{ up: () => ({ port: 80 }) }])()',
      '{ port: number }',
    ],
    ['() => lib.up([{ up: (url: string) => ({ url }) }])', '()("/")', '{ url: string }'],
  ],
  waterfall: [onTask('lib.waterfall([task, (value) => [value]])', 'number[]')],
  whilst: [['() => lib.doWhilst', '()(one, () => false)', 'number']],
};
