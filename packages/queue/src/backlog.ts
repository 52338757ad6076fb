import type { Job, Line } from '@asynclets/core';
import { firstInLine, invalid, joinLine, leaveLine, listLine } from '@asynclets/core';
import { leaveHeap, placeInHeap, precedes, type Ranked } from './heap.js';

/** A queue's job. One that joins the end of the line, as most do, has none of these fields. */
export interface Entry extends Job {
  rank?: Ranked<Entry> | undefined;
  goesFirst?: boolean;
  /** It was refused to an `error` listener, so no such listener hears of that. */
  isQuiet?: boolean;
}

export function checkPriority(name: string, priority: unknown): number {
  if (typeof priority !== 'number' || Number.isNaN(priority)) {
    invalid(name, 'priority', 'a number', priority, 'number');
  }
  return priority;
}

/**
 * The order of a queue's waiting jobs. Those of priority 0 are in a line, which is cheap, and the
 * rest are in a heap.
 */
export class Backlog {
  readonly #line: Line<Job>;
  readonly #heap: Ranked<Entry>[] = [];
  #ranks = 0;

  constructor(line: Line<Job>) {
    this.#line = line;
  }

  /** Sets the priority of a job that is not in the backlog. */
  rank(job: Entry, priority: number): void {
    const order = ++this.#ranks * (job.goesFirst ? -1 : 1);
    if (priority) job.rank = { value: job, priority, order, place: 0 };
  }

  enter(job: Entry): void {
    if (job.rank) placeInHeap(this.#heap, job.rank, this.#heap.length);
    else joinLine(job.goesFirst ? this.#line.next : this.#line, job);
  }

  leave(job: Entry): void {
    if (job.rank) leaveHeap(this.#heap, job.rank);
    else leaveLine(job);
  }

  /** Puts a job behind the others of `priority`, unless it has that priority already. */
  move(job: Entry, priority: number): void {
    if (priority === priorityOf(job)) return;
    this.leave(job);
    job.rank = undefined;
    job.goesFirst = false;
    this.rank(job, priority);
    this.enter(job);
  }

  first(): Job {
    const top = this.#heap[0];
    const inLine = firstInLine(this.#line);
    return top && (top.priority < 0 || !inLine) ? top.value : (inLine as Job);
  }

  /** The jobs in the order in which they will start. */
  list(): Job[] {
    const ranks = [...this.#heap].sort((one, other) => (precedes(one, other) ? -1 : 1));
    const ranked = ranks.map(({ value }) => value);
    return [
      ...ranked.filter((job) => priorityOf(job) < 0),
      ...listLine(this.#line),
      ...ranked.filter((job) => priorityOf(job) > 0),
    ];
  }
}

const priorityOf = (job: Entry): number => job.rank?.priority ?? 0;
