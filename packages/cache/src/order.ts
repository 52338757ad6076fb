/** Where an item stands in an `Order`. */
export interface Place<T> {
  readonly item: T;
  previous: Place<T>;
  next: Place<T>;
}

/**
 * A linked list, which can give its first item and remove any item in constant time. A `Map` is
 * too slow for this: to find its first key, it steps over every key deleted since it last resized.
 */
export class Order<T> {
  /** The list is a ring. This place has no item, and joins the last place to the first. */
  readonly #end = {} as Place<T>;

  constructor() {
    this.clear();
  }

  get first(): T | undefined {
    return this.#end.next.item;
  }

  add(item: T): Place<T> {
    const place = { item, previous: this.#end, next: this.#end };
    this.#append(place);
    return place;
  }

  moveToEnd(place: Place<T>): void {
    this.remove(place);
    this.#append(place);
  }

  remove({ previous, next }: Place<T>): void {
    previous.next = next;
    next.previous = previous;
  }

  clear(): void {
    this.#end.previous = this.#end.next = this.#end;
  }

  #append(place: Place<T>): void {
    const end = this.#end;
    place.previous = end.previous;
    place.next = end;
    end.previous.next = place;
    end.previous = place;
  }
}
