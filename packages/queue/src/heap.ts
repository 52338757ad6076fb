// A binary heap whose entries know their place, so that any of them can leave in O(log n).

export interface Ranked<T> {
  readonly value: T;
  readonly priority: number;
  /** Decides between equal priorities. */
  readonly order: number;
  place: number;
}

export const precedes = <T>(one: Ranked<T>, other: Ranked<T>): boolean =>
  one.priority === other.priority ? one.order < other.order : one.priority < other.priority;

/** Fills the gap at `place` with `entry`, moving it up or down to where it belongs. */
export function placeInHeap<T>(heap: Ranked<T>[], entry: Ranked<T>, place: number): void {
  const moveGapTo = (next: number): void => {
    const moved = heap[next] as Ranked<T>;
    heap[place] = moved;
    moved.place = place;
    place = next;
  };
  while (place && precedes(entry, heap[(place - 1) >> 1] as Ranked<T>)) moveGapTo((place - 1) >> 1);
  for (let child = place * 2 + 1; child < heap.length; child = place * 2 + 1) {
    const sibling = heap[child + 1];
    if (sibling && precedes(sibling, heap[child] as Ranked<T>)) child++;
    if (precedes(entry, heap[child] as Ranked<T>)) break;
    moveGapTo(child);
  }
  heap[place] = entry;
  entry.place = place;
}

export function leaveHeap<T>(heap: Ranked<T>[], entry: Ranked<T>): void {
  const last = heap.pop() as Ranked<T>;
  if (last !== entry) placeInHeap(heap, last, entry.place);
}
