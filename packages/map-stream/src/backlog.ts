/**
 * Values that arrive in any order and leave in order of position. It is faster than a `Map`, and
 * unlike an array's `shift` takes constant time for each value.
 */
export class Backlog<T extends object> {
  /** How many values are here. */
  size = 0;
  /** The position of the next value to leave. */
  head = 0;
  /** The position of the first cell. */
  #offset = 0;
  #cells: (T | undefined)[] = [];

  put(position: number, value: T): void {
    this.#cells[position - this.#offset] = value;
    this.size++;
  }

  peek(): T | undefined {
    return this.#cells[this.head - this.#offset];
  }

  /** Removes and gives the next value, if it has arrived. */
  take(): T | undefined {
    const cells = this.#cells;
    const index = this.head - this.#offset;
    const value = cells[index];
    if (value) {
      cells[index] = undefined;
      this.size--;
      this.head++;
      if (index > 256 && index * 2 > cells.length) {
        this.#cells = cells.slice(index);
        this.#offset += index;
      }
    }
    return value;
  }

  clear(): void {
    this.#cells = [];
    this.size = 0;
  }
}
