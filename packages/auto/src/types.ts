// The compiler types the parameters of every callback before it looks at what any of them returns.
// So a graph is inferred into three type parameters. `Needs` and `Early` hold what is known before
// that step, and give the parameters their types. `Graph` is the whole graph, which is checked and
// gives the type of the result.
import type {
  Done,
  KeyOf,
  Mistake,
  Plain,
  ResultOf,
  TaskContext,
  Unless,
  ValueOf,
} from '@asynclets/core';

type GraphStyle = 'promise' | 'done';

/** A task's last argument. */
type Handle<S extends GraphStyle> = S extends 'promise' ? TaskContext : Done<unknown>;

/** An entry's function, without its `results` parameter. */
type TaskOf<Entry> = Entry extends readonly [...unknown[], infer Last]
  ? Last extends (results: never, ...rest: infer Rest) => infer Returned
    ? (...rest: Rest) => Returned
    : unknown
  : Entry;

/** What an entry gives. */
type Given<Entry, S extends GraphStyle> = ResultOf<TaskOf<Entry>, S>;

/** The results of a graph, by name. */
export type AutoResults<Graph, S extends GraphStyle = 'promise'> = {
  -readonly [K in keyof Graph as Exclude<K, symbol>]: Given<Graph[K], S>;
} & {};

/** The union of the results of a graph. */
export type AnyGiven<Graph, S extends GraphStyle> = Given<ValueOf<Graph>, S>;

/** The results of the tasks in `Names`, as far as `Graph` knows them. */
type Picked<Graph, Names, S extends GraphStyle> = {
  readonly [K in Names & string]: K extends keyof Graph ? Given<Graph[K], S> : unknown;
} & {};

/** It returns `void`, or TypeScript 5.4 would ask for a task's result while it is inferring that. */
type Dependent<Graph, Names, S extends GraphStyle> = (
  results: Picked<Graph, Names, S>,
  handle: Handle<S>,
) => void;

/** Infers `Early`: the entries that have no unannotated parameter. */
type Seen<Early> = { [K in keyof Early]: Early[K] };

/**
 * Infers `Needs`, the names in each list, and types the parameters. An annotation may know more
 * than `Early` does, so any function passes here.
 */
type Wired<Needs, Early, S extends GraphStyle> = {
  [K in keyof Needs]:
    | ((handle: Handle<S>) => unknown)
    | readonly [
        ...(Needs[K] & string)[],
        NoInfer<Dependent<Early, Needs[K], S>> | CallableFunction,
      ];
};

/** Says which of the names in an entry's list are not in the graph. */
type Misspelt<Entry, Graph> = Entry extends readonly [...infer Names extends string[], unknown]
  ? string extends Names[number]
    ? never
    : `The graph has no task named '${Exclude<Names[number], KeyOf<Graph>>}'`
  : never;

/** Refuses an annotation that the results do not fit. */
type Checked<Graph, S extends GraphStyle> = {
  [K in keyof Graph]: Graph[K] extends readonly [...infer Names, infer Last]
    ? string extends Names[number]
      ? unknown
      : Last extends Dependent<Graph, Names[number], S>
        ? unknown
        : 'The parameters of this task do not fit the results of the tasks that it names'
    : unknown;
};

/** The type of the `graph` argument. */
export type GraphOf<Graph, Early, Needs, S extends GraphStyle> = Unless<
  Misspelt<ValueOf<Graph>, Graph>,
  Graph & object & Seen<Early> & Wired<Needs, Early, S> & NoInfer<Checked<Graph, S> & Plain<Graph>>
>;

/** `C`, unless one of the tasks has no way to finish in callback style. */
export type IfGraphFinishes<Graph, C> = Unless<Mistake<TaskOf<ValueOf<Graph>>, []>, C>;
