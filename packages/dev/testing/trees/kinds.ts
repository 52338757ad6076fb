// The calls that a random tree is built from.
import * as full from 'asynclets';
import * as light from 'asynclets/mini';

export interface Node {
  kind: string;
  children: Node[];
  limit: number;
  drain: boolean | undefined;
  /** A second signal for the call: the one that the root's derives from, or one that aborts apart. */
  ownSignal: 'source' | 'apart' | undefined;
  /** Its call comes from a second copy of the library, as when ESM and CommonJS are both loaded. */
  isFromCopy: boolean;
  /** For a leaf: how it finishes, and whether it does so at once, when its signal aborts, or later. */
  fails: boolean;
  timing: 'at once' | 'obeys its signal' | 'ignores its signal' | 'outlasts a deadline';
}

type Task = (context) => Promise<unknown>;

export interface Kind {
  /** Makes what all the calls of one node share, such as a limiter. */
  share?(node: Node, signal: AbortSignal | undefined): unknown;
  call(tasks: Task[], context, node: Node, shared, undo): unknown;
  /** It can have a signal of its own, which `share` gets. */
  takesOwnSignal?: boolean;
  /** It runs one child. `repeats` runs that child so many times. */
  wraps?: boolean;
  /** It fails at `DEADLINE`. */
  hasDeadline?: boolean;
  repeats?: number;
  takesDrain?: boolean;
  /** What `limit` counts: the tasks of one call, or the slots of what the calls share. */
  limits?: 'call' | 'slots';
  /** It does not inherit waiting, and only its winner holds an owner. */
  races?: boolean;
  /** It always waits, and undoes its steps. */
  undoes?: boolean;
  /** It always waits. */
  isScope?: boolean;
  /** It waits for `GRACE` after its deadline. */
  hasGrace?: boolean;
  /** It fails after an abort even if all its tasks succeeded. */
  keepsNoResult?: boolean;
  /** It is the user's own code round our calls, so it settles whenever it likes. */
  isPlainCode?: boolean;
}

export const DEADLINE = 7;
export const GRACE = 4;

const runItem = (task, ...rest) => task(rest.at(-1));
const options = (context, { drain }: Node) => ({ ...context, drain });
const limited = (context, { drain, limit }: Node) => ({ ...context, drain, limit });
const asStep = (task) => (_value, context) => task(context);

const combinator = (call): Kind => ({
  call: (tasks, context, node) => call(tasks, limited(context, node)),
  takesDrain: true,
  limits: 'call',
});
const inSeries = (call): Kind => ({
  call: (tasks, context, node) => call(tasks, options(context, node)),
  takesDrain: true,
});
const slots = (share, call): Kind => ({
  share,
  call,
  wraps: true,
  takesDrain: true,
  limits: 'slots',
});
const withOwnSignal = (kind: Kind): Kind => ({
  share: (_, signal) => signal,
  ...kind,
  takesOwnSignal: true,
});
const push = ([task], context, node, line) => line.push(task, options(context, node));

/** A mini function takes no `drain`, so its nodes leave that `undefined`. */
const noDrain = (kind: Kind): Kind => ({ ...kind, takesDrain: false });
const onItems = (fn) => combinator((tasks, given) => fn(tasks, runItem, given));

const miniKindsOf = (mini): Record<string, Kind> => ({
  'mini map': noDrain({ ...onItems(mini.map), repeats: 3 }),
  'mini filter': noDrain(onItems(mini.filter)),
  'mini reject': noDrain(onItems(mini.reject)),
  'mini parallel': noDrain(combinator(mini.parallel)),
  'mini race': noDrain({ ...combinator(mini.race), races: true }),
  'mini any': noDrain({ ...combinator(mini.any), races: true }),
  'mini series': noDrain(inSeries(mini.series)),
  'mini waterfall': noDrain(inSeries((tasks, given) => mini.waterfall(tasks.map(asStep), given))),
  'mini timeout': {
    call: ([task], context) => mini.timeout(task, DEADLINE, context),
    wraps: true,
    hasDeadline: true,
  },
  'mini retry': {
    call: ([task], context) => mini.retry(task, { ...context, attempts: 2, delay: () => 2 }),
    wraps: true,
  },
  'mini sleep': {
    call: ([task], context) => mini.series([(own) => mini.sleep(1, own), task], context),
    wraps: true,
  },
  // It takes no signal, so the call inside it is what obeys the context.
  'mini debounce': {
    call: ([task], context) => mini.debounce(() => mini.series([task], context), 1)(),
    wraps: true,
  },
  'mini limiter': noDrain(
    slots(
      ({ limit }) => mini.limiter(limit),
      ([task], context, _, run) => run(task, context),
    ),
  ),
});

/** The kinds, with their calls made from the two entries of one copy of the library. */
export const kindsOf = (a, mini): Record<string, Kind> => ({
  ...miniKindsOf(mini),
  parallel: combinator(a.parallel),
  allSettled: combinator(a.allSettled),
  auto: combinator((tasks, given) => a.auto({ ...tasks }, given)),
  map: { ...combinator((tasks, given) => a.map(tasks, runItem, given)), repeats: 3 },
  times: {
    ...combinator((tasks, given) => a.times(3, (n, context) => tasks[n](context), given)),
    repeats: 3,
  },
  groupBy: combinator((tasks, given) => a.groupBy(tasks, runItem, given)),
  some: combinator((tasks, given) => a.some(tasks, runItem, given)),
  mapStream: {
    ...combinator(async (tasks, given) => {
      for await (const _ of a.mapStream(tasks, runItem, given));
    }),
    keepsNoResult: true,
  },
  'mapStream with a buffer': {
    ...combinator(async (tasks, given) => {
      for await (const _ of a.mapStream(tasks, runItem, { ...given, buffer: 1 }));
    }),
    keepsNoResult: true,
  },
  race: { ...combinator(a.race), races: true },
  any: { ...combinator(a.any), races: true },
  fanOut: withOwnSignal({
    ...combinator(undefined),
    call: (tasks, context, { limit, drain }, signal) =>
      a.fanOut(tasks, { limit, drain, signal })(context),
  }),
  series: inSeries(a.series),
  waterfall: inSeries((tasks, given) => a.waterfall(tasks.map(asStep), given)),
  reduce: inSeries((tasks, given) => a.reduce(tasks, (_, ...rest) => runItem(...rest), 0, given)),
  'calls that are not all awaited': {
    call: (tasks, context) => Promise.all(tasks.map((task) => a.series([task], context))),
    isPlainCode: true,
  },
  'a call whose failure is caught': {
    call: ([task], context) => task(context).catch(() => {}),
    wraps: true,
    isPlainCode: true,
  },
  pipe: { call: (tasks, context) => a.pipe(...tasks.map(asStep))('start', context) },
  saga: {
    call: (tasks, context, _node, _shared, down) =>
      a.saga(
        tasks.map((up) => ({ up, down })),
        context,
      ),
    undoes: true,
    keepsNoResult: true,
  },
  scope: {
    call: (tasks, context) => a.scope(({ spawn }) => void tasks.map(spawn), context),
    isScope: true,
  },
  'scope with a call in its body': {
    call: (tasks, context) => a.scope(({ signal }) => mini.parallel(tasks, { signal }), context),
    isScope: true,
  },
  'scope with a background task': {
    call: ([first, ...tasks], context) =>
      a.scope(({ spawn, background }) => {
        background(first);
        return Promise.all(tasks.map(spawn));
      }, context),
    isScope: true,
  },

  withRetry: withOwnSignal({
    call: ([task], context, { drain }, signal) =>
      a.withRetry(task, { attempts: 2, delay: () => 2, drain, signal })(context),
    wraps: true,
    takesDrain: true,
  }),
  timeout: {
    call: ([task], context, node) => a.timeout(task, DEADLINE, options(context, node)),
    wraps: true,
    hasDeadline: true,
    takesDrain: true,
  },
  'timeout with grace': {
    call: ([task], context, node) =>
      a.timeout(task, DEADLINE, { ...options(context, node), grace: GRACE }),
    wraps: true,
    hasDeadline: true,
    hasGrace: true,
    takesDrain: true,
  },
  withTimeout: { call: ([task], context) => a.withTimeout(task, 1e9)(context), wraps: true },
  atLeast: { call: ([task], context) => a.atLeast(task, 3, context), wraps: true },
  debounce: { call: ([task], context) => a.debounce(task, 1)(context), wraps: true },
  'leading debounce': {
    call: ([task], context) => a.debounce(task, 1, { leading: true, overlap: false })(context),
    wraps: true,
  },
  latest: {
    call: ([task], context) => mini.latest(runItem, { delay: 1 })(task, context),
    wraps: true,
  },
  observe: { call: ([task], context) => a.observe(task, { onBefore() {} })(context), wraps: true },

  withLimit: {
    ...slots(
      ({ limit }) => a.withLimit(runItem, limit),
      ([task], context, _, call) => call(task, context),
    ),
    takesDrain: false,
  },
  limiter: slots(
    ({ limit }) => a.limiter(limit),
    ([task], context, node, run) => run(task, options(context, node)),
  ),
  keyedLimiter: slots(
    ({ limit }) => a.keyedLimiter(limit),
    ([task], context, node, run) => run('key', task, options(context, node)),
  ),
  queue: withOwnSignal(slots(({ limit }, signal) => a.queue(runItem, { limit, signal }), push)),
  cargo: withOwnSignal(
    slots(
      ({ limit }, signal) =>
        a.cargo(([task], context) => task(context), { limit, size: 1, signal }),
      push,
    ),
  ),
});

export const kinds = kindsOf(full, light);
