// A waiting line: first in, first out, and anyone can leave from the middle in constant time.
// It is a ring of links, closed by one that stands for the line itself.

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

/** Puts `link` just ahead of `next`. To be ahead of the line itself is to be last in it. */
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
