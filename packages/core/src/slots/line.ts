// A waiting line: first in, first out, and anyone can leave from the middle in constant time.
// It is a circular, doubly linked list in which the line itself is the sentinel.

export interface Link {
  previous?: Link | undefined;
  next?: Link | undefined;
}

/** A line of `T`s. */
export interface Line<T extends Link> extends Link {
  next: T | Line<T>;
}

export function createLine<T extends Link>(): Line<T> {
  const line = {} as Line<T>;
  line.previous = line.next = line;
  return line;
}

export const firstInLine = <T extends Link>(line: Line<T>): T | undefined =>
  line.next === line ? undefined : (line.next as T);

/** Copies a line into an array, first to last. */
export function listLine<T extends Link>(line: Line<T>): T[] {
  const links: T[] = [];
  for (let link = line.next; link !== line; link = link.next as T) links.push(link as T);
  return links;
}

/** Puts `link` just ahead of `next`. To put it last, pass the line itself as `next`. */
export function joinLine(next: Link, link: Link): void {
  const previous = next.previous as Link;
  link.previous = previous;
  link.next = next;
  previous.next = next.previous = link;
}

export function leaveLine(link: Link): void {
  const { previous, next } = link as Record<keyof Link, Link>;
  previous.next = next;
  next.previous = previous;
  // Otherwise a task that never ends would keep every later job alive through these links.
  link.previous = link.next = undefined;
}
