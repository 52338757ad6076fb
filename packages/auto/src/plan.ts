import type { Plan, Run } from '@asynclets/core';
import { begin, readGraph, release, type Vertex } from './graph.js';

/** Plans a run whose items are the vertices of `graph`. Each is added when it becomes ready. */
export function planGraph(run: Run, graph: unknown): Plan {
  const vertices = readGraph(graph);
  const ready = begin(vertices);
  const keys = ready.map((vertex) => vertex.name);
  // All tasks share this object, because a copy for each would take quadratic time.
  const results: Record<string, unknown> = Object.create(null);
  const inGraphOrder = (): unknown =>
    Object.fromEntries(
      vertices.filter(({ name }) => name in results).map(({ name }) => [name, results[name]]),
    );

  return {
    input: { items: ready, keys, total: vertices.length },
    work: {
      call: ({ task, takesResults }: Vertex, handle) =>
        takesResults ? task(results, handle) : task(handle),
      functionOf: ({ task }: Vertex) => task,
      argumentsBeforeDone: ({ takesResults }: Vertex) => Number(takesResults),
    },
    onValue(value, _index, vertex: Vertex) {
      results[vertex.name] = value;
      release(vertex, (next) => run.add(next, next.name));
    },
    // As in async, the results that come with an error include what the failing task passed to
    // `done`.
    onDoneError(values, index) {
      if (values.length) results[keys[index] as string] = values[0];
    },
    itemOf: ({ task }: Vertex) => task,
    result: inGraphOrder,
    callBack: (callback, error, all: unknown = inGraphOrder()) => callback(error, all),
  };
}
