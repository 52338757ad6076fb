// Runs a tree of calls, and checks the rules for calls inside one another on its leaves.
import { getEventListeners } from 'node:events';
import { vi } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';
import { DEADLINE, GRACE, kinds, type Node } from './kinds.js';
import type { Program } from './programs.js';

/** Who waits for a task: nobody, a slot, or an owner that always does. */
type Waiting = 'none' | 'slot' | 'always';

/** One call of a node. */
interface Frame {
  node: Node;
  parent: Frame | undefined;
  depth: number;
  /** What the signal that it was given should say. */
  inherited: Waiting;
  signal: AbortSignal;
  ownSignal: AbortSignal | undefined;
  startTime: number;
  children: Frame[];
  status?: 'fulfilled' | 'rejected';
  /** For a saga: the results that it has undone. */
  undone: Frame[];
  /** For a leaf: the depth of the deepest call that has rightly left it running. */
  leftAt: number;
  /** For a leaf: the depth of the deepest owner that was done before the leaf started. */
  lateFor: number;
  /** For a race: it has settled with this task's outcome. */
  winner?: Frame;
  outcome?: unknown;
}

/** What the signals of a call's tasks should say. */
function handedDown({ node, inherited }: Frame): Waiting {
  const { undoes, isScope, hasGrace, races, limits } = kinds[node.kind];
  if (undoes || isScope || hasGrace || node.drain) return 'always';
  const waiting = races || node.drain === false ? 'none' : inherited;
  return waiting === 'none' && limits === 'slots' ? 'slot' : waiting;
}

/** The task whose result or error a race gave. A loser may fail with that error too, once aborted. */
const winnerOf = ({ children, outcome }: Frame) =>
  children.find(
    (child) => child.status && !child.signal.aborted && [child, child.outcome].includes(outcome),
  );

function isPastDeadline({ node, startTime }: Frame): boolean {
  const { hasDeadline, hasGrace } = kinds[node.kind];
  return !!hasDeadline && performance.now() - startTime >= DEADLINE + (hasGrace ? GRACE : 0);
}

const optsOut = ({ node }: Frame) =>
  node.drain === false || (kinds[node.kind].races && !node.drain);

/** Whether a call may settle with `outcome` while its leaves run. These are the only exceptions. */
function mayLeaveWork(frame: Frame, outcome: unknown): boolean {
  if (kinds[frame.node.kind].isPlainCode || optsOut(frame)) return true;
  if (isPastDeadline(frame) && !isSagaStep(frame)) return true;
  // A grace makes the call wait after its deadline. After an abort it waits as any `timeout` does.
  if (kinds[frame.node.kind].hasGrace && frame.inherited === 'none' && !frame.node.drain) {
    return frame.signal.aborted && outcome === frame.signal.reason;
  }
  if (handedDown(frame) === 'always') return false;
  const wasAborted = [frame.signal, frame.ownSignal].some(
    (signal) => signal?.aborted && outcome === signal.reason,
  );
  return frame.inherited === 'none' || !wasAborted;
}

/** Whether the call is an owner that settles only when it is done. */
function settlesWhenDone(frame: Frame): boolean {
  const { undoes, isScope } = kinds[frame.node.kind];
  return undoes || isScope || (!!frame.node.drain && !isPastDeadline(frame));
}

/** Whether `leaf` is under the signal of `owner`, and nothing in between has let go of it. */
function holds(leaf: Frame, owner: Frame): boolean {
  const path = pathOf(leaf);
  if (path[owner.depth] !== owner || leaf.lateFor >= owner.depth) return false;
  return path.slice(owner.depth + 1, -1).every((frame) => {
    if (frame.node.drain === false) return false;
    return !optsOut(frame) || frame.winner === path[frame.depth + 1];
  });
}

/** Whether a waiting owner is owed this call's result, because all its work has succeeded. */
function owesResult(frame: Frame): boolean {
  const { wraps, keepsNoResult, races } = kinds[frame.node.kind];
  if (frame.inherited === 'none' || keepsNoResult || races) return false;
  if (optsOut(frame) || (isPastDeadline(frame) && !isSagaStep(frame))) return false;
  const counted = wraps ? frame.children.slice(-1) : frame.children;
  return (
    counted.length === frame.node.children.length &&
    counted.every(({ status }) => status === 'fulfilled')
  );
}

/** Whether the call is a `timeout` with no grace, which a saga makes wait for a late result. */
function isSagaStep(frame: Frame): boolean {
  const path = pathOf(frame);
  const saga = path.findLastIndex(({ node }) => kinds[node.kind].undoes);
  return saga >= 0 && !kinds[frame.node.kind].hasGrace && !path.slice(saga).some(optsOut);
}

function pathOf(frame: Frame | undefined): Frame[] {
  return frame ? [...pathOf(frame.parent), frame] : [];
}

/**
 * Gives the rules that were broken. It needs fake timers. With `hidesWaiting`, each call gets a
 * signal that does not say who waits, which switches the rule off. `copyKinds` are those of a second
 * copy of the library.
 */
export async function checkTree(
  { tree, abortAt, abortApartAt, isDerived, steps }: Program,
  hidesWaiting = false,
  copyKinds = kinds,
): Promise<string[]> {
  const broken = new Set<string>();
  const rule = (holds: unknown, text: string) => holds || broken.add(text);
  const controller = new AbortController();
  const apart = new AbortController();
  const ownSignals = { source: controller.signal, apart: apart.signal };
  const frames: Frame[] = [];
  const running = new Map<Frame, () => void>();
  const shared = new Map<Node, unknown>();

  /** The running leaves that `owner` must still wait for. */
  const leavesOf = (owner: Frame) =>
    [...running.keys()].filter(
      (leaf) => leaf.leftAt <= owner.depth && pathOf(leaf)[owner.depth] === owner,
    );

  const holdersOf = (owner: Frame) => [...running.keys()].filter((leaf) => holds(leaf, owner));

  function checkLimits(leaf: Frame): void {
    for (const owner of pathOf(leaf.parent)) {
      const { limits } = kinds[owner.node.kind];
      if (!limits) continue;
      const calls = limits === 'call' ? [owner] : frames.filter(({ node }) => node === owner.node);
      const leaves = calls.flatMap(limits === 'call' ? leavesOf : holdersOf);
      const tasks = new Set(leaves.map((each) => pathOf(each)[owner.depth + 1]));
      rule(tasks.size <= owner.node.limit, 'no limit is passed');
    }
  }

  /** A call that plain code has given up on hears no abort, and holds nothing between its tasks. */
  const mayBeDone = ({ node, status }: Frame) => !!status && kinds[node.kind].isPlainCode;

  function startLeaf(leaf: Frame): Promise<unknown> {
    const { fails, timing } = leaf.node;
    leaf.lateFor = pathOf(leaf).findLastIndex(mayBeDone);
    leaf.leftAt = leaf.lateFor;
    rule(!controller.signal.aborted || leaf.lateFor >= 0, 'no leaf starts after the abort');
    return new Promise((resolve, reject) => {
      const end = (settle) => {
        running.delete(leaf);
        leaf.signal.removeEventListener('abort', onAbort);
        settle();
      };
      const onAbort = () => end(() => reject(leaf.signal.reason));
      const finish = () => end(() => (fails ? reject(new Error('leaf')) : resolve(undefined)));
      running.set(leaf, finish);
      checkLimits(leaf);
      if (timing === 'at once') finish();
      if (timing === 'outlasts a deadline') setTimeout(finish, DEADLINE + GRACE + 2);
      if (timing === 'obeys its signal') leaf.signal.addEventListener('abort', onAbort);
    });
  }

  function startCall(frame: Frame, context): unknown {
    const { node } = frame;
    const kind = (node.isFromCopy ? copyKinds : kinds)[node.kind];
    if (!shared.has(node)) shared.set(node, kind.share?.(node, frame.ownSignal));
    const undo = (step: Frame) => {
      rule(!holdersOf(frame).length, 'no step is undone while a leaf runs');
      frame.undone.push(step);
    };
    const tasks = node.children.map((child) => taskFor(child, frame));
    return kind.call(tasks, context, node, shared.get(node), undo);
  }

  function onSettled(frame: Frame, status: Frame['status'], outcome: unknown): void {
    frame.status = status;
    frame.outcome = outcome;
    if (frame.node.kind === 'leaf') return;
    if (kinds[frame.node.kind].races) frame.winner = winnerOf(frame);
    if (settlesWhenDone(frame)) {
      rule(!holdersOf(frame).length, 'no function runs under the signal of an owner that is done');
    }
    const left = leavesOf(frame);
    if (mayLeaveWork(frame, outcome)) for (const leaf of left) leaf.leftAt = frame.depth;
    else rule(!left.length, 'no leaf runs once a waiting owner has reported');
    rule(status === 'fulfilled' || !owesResult(frame), 'work that succeeded gives its result');
    if (!kinds[frame.node.kind].undoes) return;
    const due =
      status === 'rejected' ? frame.children.filter((step) => step.status === 'fulfilled') : [];
    const { undone } = frame;
    rule(
      undone.length === due.length && due.reverse().every((step, index) => step === undone[index]),
      'a saga that fails undoes each result once, in reverse',
    );
  }

  /** A task that gives its own frame as its result. */
  function taskFor(node: Node, parent?: Frame) {
    return async (given) => {
      const context = hidesWaiting ? { signal: AbortSignal.any([given.signal]) } : given;
      const frame: Frame = {
        node,
        parent,
        depth: parent ? parent.depth + 1 : 0,
        inherited: parent ? handedDown(parent) : 'none',
        signal: context.signal,
        ownSignal: node.ownSignal && ownSignals[node.ownSignal],
        startTime: performance.now(),
        children: [],
        undone: [],
        leftAt: -1,
        lateFor: -1,
      };
      frames.push(frame);
      parent?.children.push(frame);
      try {
        onSettled(
          frame,
          'fulfilled',
          await (node.kind === 'leaf' ? startLeaf(frame) : startCall(frame, context)),
        );
        return frame;
      } catch (error) {
        onSettled(frame, 'rejected', error);
        throw error;
      }
    };
  }

  async function perform({ pick, pause }): Promise<void> {
    const manual = [...running].filter(([{ node }]) => node.timing !== 'outlasts a deadline');
    if (pick && manual.length) manual[pick % manual.length][1]();
    else vi.advanceTimersByTime(1);
    if (pause === Infinity) await flush();
    else for (let left = pause; left; left--) await undefined;
  }

  const strays = await catchStrays(async () => {
    const signal = isDerived ? AbortSignal.any([controller.signal]) : controller.signal;
    taskFor(tree)({ signal }).catch(() => {});
    for (const [index, step] of steps.entries()) {
      if (index === abortAt) controller.abort(new Error('abort'));
      if (index === abortApartAt) apart.abort(new Error('abort apart'));
      await perform(step);
    }
    const isOver = () => !running.size && frames.every(({ status }) => status);
    await flush();
    for (let left = 10_000; left && !isOver(); left--) await perform({ pick: 1, pause: Infinity });
    rule(isOver(), 'every call settles');
    // A leading debounce has a timer until its calls have paused.
    vi.advanceTimersByTime(1);
  });

  rule(!Object.values(strays).flat().length, 'no error or warning reaches the process');
  rule(!vi.getTimerCount(), 'no timer is left');
  rule(
    frames.every(({ signal }) => !getEventListeners(signal, 'abort').length),
    'no listener is left',
  );
  vi.clearAllTimers();
  return [...broken];
}
