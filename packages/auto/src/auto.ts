import type { Callback, Ending, KeyOf, Options } from '@asynclets/core';
import { execute } from '@asynclets/core';
import { planGraph } from './plan.js';
import type { AnyGiven, AutoResults, GraphOf, IfGraphFinishes } from './types.js';

/**
 * Runs each task of a graph as soon as the tasks that it names have finished, and gives the results
 * by name. An unknown name or a cycle is an error before anything starts.
 *
 * @example
 * const results = await auto({
 *   price: async () => 20,
 *   count: async () => 3,
 *   total: ['price', 'count', ({ price, count }) => price * count],
 * });
 * console.log(results); // => { price: 20, count: 3, total: 60 }
 */
export function auto<Graph, Early, const Needs>(
  graph: GraphOf<Graph, Early, Needs, 'promise'>,
  options?: Options<AnyGiven<Graph, 'promise'>, KeyOf<Graph>> | null,
): Promise<AutoResults<Graph>>;
/**
 * Runs `task(done)` and `[...names, task(results, done)]`, and calls back with the results by name.
 * After a failure, the callback gets the results so far.
 */
export function auto<Graph, Early, const Needs, Seen = unknown>(
  graph: GraphOf<Graph, Early, Needs, 'done'>,
  ...ending: Ending<
    Options<AnyGiven<Graph, 'done'>, KeyOf<Graph>>,
    IfGraphFinishes<Graph, Callback<AutoResults<Graph, 'done'>>>,
    Seen
  >
): void;
export function auto(graph: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('auto', options, callback, (run) => planGraph(run, graph));
}

export declare namespace auto {
  function __promisify__<Graph, Early, const Needs>(
    graph: GraphOf<Graph, Early, Needs, 'done'>,
    options?: Options<AnyGiven<Graph, 'done'>, KeyOf<Graph>> | null,
  ): Promise<AutoResults<Graph, 'done'>>;
}
