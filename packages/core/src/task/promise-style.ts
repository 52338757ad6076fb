import { isThenable } from '../values.js';
import type { ContextFields } from './context.js';
import { Task } from './task.js';

/** A task that gets a context, and finishes by returning or throwing. */
export class PromiseStyleTask<Item = unknown> extends Task<Item> {
  static readonly style = 'promise';

  start(fields: ContextFields): Promise<unknown> | undefined {
    let returned: unknown;
    try {
      returned = this.owner.work.call(this.item, new Proxy(fields, this) as never, this.key);
      if (isThenable(returned)) return Promise.resolve(returned);
    } catch (error) {
      this.onRejected(error);
      return undefined;
    }
    this.onFulfilled(returned);
    return undefined;
  }
}
