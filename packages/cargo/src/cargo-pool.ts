import type { Abort, TaskClass } from '@asynclets/core';
import { abortTask, checkDuration, checkLimit, fixedSetting, ignore, Job } from '@asynclets/core';
import { createQueueApi, QUEUE_OPTIONS, QueuePool } from '@asynclets/queue/internal';
import { type Round, Rounds } from './rounds.js';
import type { Cargo, CargoOptions } from './types.js';
import { startWait } from './wait.js';

/** The job of one pushed item. */
interface Parcel extends Job {
  round?: Round;
  batch?: Batch | undefined;
}

/** The job that takes a slot. Its `item` is the array of its parcels. */
interface Batch extends Job {
  readonly item: Parcel[];
  /** How many of its parcels have not been aborted. */
  wanted: number;
}

function createBatch(parcels: Parcel[]): Batch {
  const [first] = parcels as [Parcel];
  const batch = new Job(parcels, ignore) as Batch;
  // The worker runs in the async context of the first item, and its errors name that item's caller.
  batch.wake = first.wake;
  batch.resolve = first.resolve;
  batch.wanted = parcels.length;
  for (const parcel of parcels) parcel.batch = batch;
  const subscriptions = parcels.flatMap(({ subscription }) => subscription ?? []);
  if (subscriptions.length) {
    batch.drains = parcels.some(({ drains }) => drains);
    batch.subscription = {
      outers: subscriptions.flatMap(({ outers }) => outers),
      check() {
        for (const subscription of subscriptions) subscription.check();
      },
      release: ignore,
    };
  }
  return batch;
}

class CargoPool extends QueuePool {
  declare size: number;
  declare readonly wait: number;
  /** The round that new items join. */
  round: Round | undefined;
  /** How many items of that round are waiting. Any other waiting item is overdue. */
  fresh = 0;
  readonly rounds = new Rounds();

  constructor(name: string, Class: TaskClass, worker: unknown, options: unknown) {
    super(name, Class, worker, options, [...QUEUE_OPTIONS, 'size', 'wait']);
    const { size = Infinity, wait = 0 } = (options ?? {}) as CargoOptions;
    this.size = checkLimit(name, 'size', size);
    this.wait = checkDuration(name, 'wait', wait);
  }

  /** No more than `capacity` can wait, so a batch of that many is full. */
  get fullSize(): number {
    return Math.min(this.size, this.capacity);
  }

  closeRound(): void {
    this.round?.stopTimer();
    this.round = undefined;
    this.fresh = 0;
  }

  send(): void {
    this.closeRound();
    this.advance();
  }

  flush(): Promise<void> {
    const finished = this.rounds.finishedBefore();
    this.send();
    return finished;
  }

  override close(): Promise<void> {
    this.closeRound();
    return super.close();
  }

  protected override enter(parcel: Parcel): void {
    super.enter(parcel);
    parcel.round = this.round ??= this.rounds.open(startWait(this.wait, () => this.send()));
    parcel.round.unsettled++;
    this.fresh++;
  }

  protected override leave(parcel: Parcel): void {
    super.leave(parcel);
    if (parcel.round === this.round && !--this.fresh) this.closeRound();
  }

  protected override canStart(): boolean {
    return super.canStart() && (this.waiting >= this.fullSize || this.waiting > this.fresh);
  }

  protected override start(first: Parcel): void {
    const parcels = [first];
    while (this.waiting && parcels.length < this.fullSize) parcels.push(this.take());
    for (const parcel of parcels) this.obeyQueueSignal(parcel);
    super.start(createBatch(parcels));
  }

  /** Leaves out the items that were aborted after their batch got its slot. */
  override perform({ item: parcels }: Batch, handle: unknown): unknown {
    const items: unknown[] = [];
    for (const parcel of parcels) {
      if (parcel.abort) this.settle(parcel, true, parcel.abort.reason);
      else items.push(parcel.item);
    }
    return this.functionOf()(items, handle);
  }

  /** The worker's signal is aborted once every item of its batch has been. */
  protected override cancel(parcel: Parcel, abort: Abort): void {
    const { batch } = parcel;
    super.cancel(parcel, abort);
    if (!batch || --batch.wanted) return;
    batch.abort = abort;
    abortTask(batch.task, abort.reason);
  }

  protected override finishEarly(
    batch: Batch,
    failed: boolean,
    outcome: unknown,
    values?: unknown[],
  ): void {
    for (const parcel of batch.item) super.finishEarly(parcel, failed, outcome, values);
  }

  /** The slot is freed last, so that `drain` comes after the callback of every item. */
  protected override freeSlot(
    batch: Batch,
    failed: boolean,
    outcome: unknown,
    values?: unknown[],
  ): void {
    for (const parcel of batch.item) this.finish(parcel, failed, outcome, values);
    this.running--;
    this.advance();
  }

  protected override tell(
    parcel: Parcel,
    failed: boolean,
    outcome: unknown,
    values?: unknown[],
  ): void {
    super.tell(parcel, failed, outcome, values);
    // An item that was refused has no round.
    if (parcel.round) this.rounds.onSettled(parcel.round);
  }
}

export function createCargo<T, R>(
  name: string,
  Class: TaskClass,
  worker: unknown,
  options: unknown,
): Cargo<T, R> {
  const pool = new CargoPool(name, Class, worker, options);
  const api = Object.assign(createQueueApi<T, R>(pool), { flush: () => pool.flush() });
  return Object.defineProperties(api, {
    size: {
      configurable: true,
      enumerable: true,
      get: () => pool.size,
      set(size: unknown = Infinity) {
        pool.size = checkLimit(name, 'size', size);
        pool.advance();
      },
    },
    wait: fixedSetting(name, 'wait', 'Pass it as an option'),
    // This is what the async library calls a cargo's size.
    payload: fixedSetting(name, 'payload', 'Set size'),
  });
}
