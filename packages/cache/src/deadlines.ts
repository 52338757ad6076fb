/** When an item expires, and where it is in the heap. */
export interface Deadline<T> {
  readonly item: T;
  readonly time: number;
  index: number;
}

/** A binary heap, with the earliest deadline first. Any deadline can be removed. */
export class Deadlines<T> {
  #heap: Deadline<T>[] = [];

  get first(): Deadline<T> | undefined {
    return this.#heap[0];
  }

  add(item: T, time: number): Deadline<T> {
    const deadline = { item, time, index: this.#heap.length };
    this.#heap.push(deadline);
    this.#moveUp(deadline);
    return deadline;
  }

  remove(deadline: Deadline<T>): void {
    const last = this.#heap.at(-1) as Deadline<T>;
    this.#swap(deadline, last);
    this.#heap.pop();
    if (last === deadline) return;
    this.#moveUp(last);
    this.#moveDown(last);
  }

  clear(): void {
    this.#heap = [];
  }

  #moveUp(deadline: Deadline<T>): void {
    while (deadline.index) {
      const parent = this.#heap[(deadline.index - 1) >> 1] as Deadline<T>;
      if (parent.time <= deadline.time) return;
      this.#swap(parent, deadline);
    }
  }

  #moveDown(deadline: Deadline<T>): void {
    for (;;) {
      const left = this.#heap[2 * deadline.index + 1];
      const right = this.#heap[2 * deadline.index + 2];
      const child = left && right && right.time < left.time ? right : left;
      if (!child || deadline.time <= child.time) return;
      this.#swap(deadline, child);
    }
  }

  #swap(one: Deadline<T>, other: Deadline<T>): void {
    const { index } = one;
    one.index = other.index;
    other.index = index;
    this.#heap[one.index] = one;
    this.#heap[index] = other;
  }
}
