import type { Abort, Subscription } from '../cancel/obey.js';
import type { Waiter } from '../holds.js';
import type { Task } from '../task/task.js';
import type { AnyFunction } from '../values.js';
import type { Link } from './line.js';

/** A job that has started has been given a slot. It may be settled before its task ends. */
export enum JobState {
  New,
  Waiting,
  Started,
  Settled,
}

export const isWaiting = (job: Job): boolean => job.state === JobState.Waiting;

/** One task of a limiter, or one item of a queue. */
export class Job implements Link {
  declare readonly item: unknown;
  declare state: JobState;
  /** The outcome goes to `callback` if there is one, and otherwise to `promise`. */
  declare readonly callback: AnyFunction | undefined;
  declare promise: Promise<unknown> | undefined;
  declare resolve: AnyFunction | undefined;
  declare reject: AnyFunction | undefined;
  /** Runs the job that it is given, in the async context of the call that added this job. */
  declare wake: ((job: Job) => void) | undefined;
  declare previous: Link | undefined;
  declare next: Link | undefined;

  // A backlog's cost is mostly its memory, so a job has these fields only if it needs them.
  /** How much of the pool's quota it takes, if that is not 1. */
  declare weight?: unknown;
  declare subscription?: Subscription;
  declare abort?: Abort;
  declare task?: Task<Job>;
  /** Its slot's waiter, if its task has read its signal or has an owner to hold. */
  declare waiter?: Waiter | undefined;
  /** It has `drain: true`, so it settles only when its slot is free. */
  declare drains?: boolean;
  /** Hears its task's result before its caller does, with the quota's record of its start. */
  declare onResult?: (value: unknown, start: never) => void;
  declare start?: unknown;

  constructor(item: unknown, callback?: AnyFunction) {
    this.item = item;
    this.state = JobState.New;
    this.callback = callback;
    this.promise = this.resolve = this.reject = this.wake = undefined;
    this.previous = this.next = undefined;
  }
}
