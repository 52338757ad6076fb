import { checkFunction, invalid, listItems } from '@asynclets/core';
import type { UpDownSystem } from './types.js';

/** A system, and its index in the caller's list. */
export interface Member {
  system: UpDownSystem;
  index: number;
}

function checkSystem(name: string, system: UpDownSystem, index: number): void {
  const argument = `systems[${index}]`;
  // An array, such as the `[key, system]` pair of a Map, would pass for a system with no hooks.
  if (!system || typeof system !== 'object' || Array.isArray(system)) {
    invalid(name, argument, 'an object such as { rc, up, down }', system);
  }
  const { rc = 0, up, down, level } = system as UpDownSystem & { level?: unknown };
  // The system would come up at level 0. A `level` of another type may be its own, as a logger's is.
  if (typeof level === 'number' && system.rc === undefined) {
    throw TypeError(`${name}: ${argument} has "level" and no "rc". Rename it.`);
  }
  if (typeof rc !== 'number' || Number.isNaN(rc)) {
    invalid(name, `${argument}.rc`, 'a number', rc, 'number');
  }
  if (up !== undefined) checkFunction(name, `${argument}.up`, up);
  if (down !== undefined) checkFunction(name, `${argument}.down`, down);
}

/** Checks the systems, and groups them by level, in the order in which they come up. */
export function readLevels(name: string, systems: Iterable<UpDownSystem>): Member[][] {
  if (typeof systems !== 'object' || !systems?.[Symbol.iterator]) {
    invalid(name, 'systems', 'an iterable', systems);
  }
  const levels = new Map<number, Member[]>();
  for (const [index, system] of listItems(name, systems).entries()) {
    checkSystem(name, system, index);
    const { rc = 0 } = system;
    const level = levels.get(rc) ?? [];
    level.push({ system, index });
    levels.set(rc, level);
  }
  return [...levels].sort(([a], [b]) => a - b).map(([, level]) => level);
}

/** The order in which they go down. */
export const reversed = (levels: Member[][]): Member[][] =>
  levels.map((level) => [...level].reverse()).reverse();
