import { type AnyFunction, checkFunction, invalid, isPlainObject } from '@asynclets/core';

/** One task of a graph, with its edges in both directions. */
export interface Vertex {
  name: string;
  task: AnyFunction;
  /** Whether the entry is an array. If so, its task gets the results as its first argument. */
  takesResults: boolean;
  needs: Vertex[];
  neededBy: Vertex[];
  /** How many of `needs` have not finished. */
  missing: number;
}

/** Checks a graph, and gives its vertices in the order of its keys. */
export function readGraph(graph: unknown): Vertex[] {
  if (!isPlainObject(graph)) invalid('auto', 'graph', 'a plain object', graph);
  const byName = new Map<unknown, Vertex>();
  const lists: [Vertex, unknown[]][] = [];
  for (const name of Object.keys(graph)) {
    const entry = graph[name];
    const takesResults = Array.isArray(entry);
    const task = takesResults ? entry.at(-1) : entry;
    checkFunction('auto', `${takesResults ? 'the last entry of ' : ''}graph[${name}]`, task);
    const vertex: Vertex = { name, task, takesResults, needs: [], neededBy: [], missing: 0 };
    byName.set(name, vertex);
    if (takesResults) lists.push([vertex, entry]);
  }
  for (const [vertex, list] of lists) {
    for (let index = 0; index < list.length - 1; index++) {
      const need =
        byName.get(list[index]) ??
        invalid('auto', `graph[${vertex.name}][${index}]`, "a task's name", list[index], 'string');
      vertex.needs.push(need);
      need.neededBy.push(vertex);
    }
  }
  const vertices = [...byName.values()];
  checkForCycle(vertices);
  return vertices;
}

/** Marks every vertex as unfinished, and gives those that need nothing. */
export function begin(vertices: Vertex[]): Vertex[] {
  for (const vertex of vertices) vertex.missing = vertex.needs.length;
  return vertices.filter((vertex) => !vertex.missing);
}

/**
 * Marks `vertex` as finished, and calls `onReady` with each vertex that was waiting only for it.
 */
export function release(vertex: Vertex, onReady: (next: Vertex) => void): void {
  for (const next of vertex.neededBy) if (!--next.missing) onReady(next);
}

function checkForCycle(vertices: Vertex[]): void {
  // A dry run finds the vertices that could never start. Each of them depends on another of them,
  // so following those dependencies leads to a cycle.
  const ready = begin(vertices);
  for (const vertex of ready) release(vertex, (next) => ready.push(next));
  const path = new Set<string>();
  let stuck = vertices.find(isStuck);
  while (stuck && !path.has(stuck.name)) {
    path.add(stuck.name);
    stuck = stuck.needs.find(isStuck);
  }
  if (stuck) {
    const names = [...path, stuck.name];
    const cycle = names.slice(names.indexOf(stuck.name)).join(' -> ');
    invalid('auto', 'graph', 'free of cycles', cycle, 'string');
  }
}

const isStuck = (vertex: Vertex): boolean => vertex.missing > 0;
