export { attempt } from './attempt.js';
export { callbackArguments, callGuarded, callSoon, truthyError } from './callback.js';
export { abort, namedError, reasonOf, throwIfAborted } from './cancel/abort.js';
export { type Abort, obey, type Subscription } from './cancel/obey.js';
export { type MaybeSignal, waiterOf } from './cancel/waiter.js';
export {
  checkBoolean,
  checkDuration,
  checkFunction,
  checkLimit,
  invalid,
  readEnding,
} from './checks/arguments.js';
export { fixedSetting } from './checks/fixed-setting.js';
export { checkKeys, checkOptions, isTaskSignal, readLimit } from './checks/options.js';
export { type DropIn, executeDropIn } from './drop-in/execute.js';
export { createGuessingRun } from './drop-in/guess.js';
export { callBackTersely, contextArguments, isObject, planOwnTasks } from './drop-in/namesakes.js';
export {
  ALWAYS_WAITS,
  type Failure,
  isHeld,
  type Traits,
  WAITS_AFTER_ABORT,
  type Waiter,
} from './holds.js';
export { holdEarlyError } from './input/early-error.js';
export {
  countItems,
  type Input,
  openerOf,
  readInput,
  readTasks,
  shape,
  watchPromises,
} from './input/input.js';
export { CLOSE, checkIteratorResult, openSource, type SourceReader } from './input/source.js';
export { MISUSE, ORIGIN, type Origin, RETRY_AFTER, SPENT } from './marks.js';
export { execute } from './run/execute.js';
export { OPTIONS, readOptions, SERIES_OPTIONS } from './run/options.js';
export type { Plan, Run } from './run/plan.js';
export { SharedCall } from './shared-call.js';
export { checkTask, executeSingle } from './single/execute.js';
export { onNextTurn } from './single/next-turn.js';
export type { Single } from './single/single.js';
export { startTimer } from './single/timer.js';
export { isWaiting, Job } from './slots/job.js';
export {
  createLine,
  firstInLine,
  joinLine,
  type Line,
  type Link,
  leaveLine,
  listLine,
} from './slots/line.js';
export { pauseFor, resume } from './slots/pause.js';
export { Pool } from './slots/pool.js';
export type { Quota } from './slots/quota.js';
export { Rate, type Start } from './slots/rate.js';
export { checkUnspent, listItems, markSpent, spentError } from './spent.js';
export { originOf } from './task/context.js';
export { DoneStyleTask } from './task/done-style.js';
export { PromiseStyleTask } from './task/promise-style.js';
export { linkStack } from './task/stack-link.js';
export { abortTask, type Task, type TaskClass } from './task/task.js';
export { checkEntries, checkEntry, onItems, onTasks, type Work } from './task/work.js';
export {
  callWith,
  callWrapped,
  checkReturned,
  checkWrapped,
  type Forward,
  forwarder,
  handOn,
  signalArgument,
  takeAddedCount,
} from './task/wrap.js';
export type * from './types/mini.js';
export type * from './types/mini-options.js';
export type * from './types/public.js';
export type * from './types/signatures.js';
export {
  ignore,
  isFunction,
  isNativePromise,
  isPlainObject,
  isThenable,
} from './values.js';
