import type { Quota, Start } from '@asynclets/core';
import {
  checkDuration,
  checkKeys,
  checkLimit,
  fixedSetting,
  invalid,
  isPlainObject,
  Pool,
  PromiseStyleTask,
  Rate,
} from '@asynclets/core';
import { createLimiter } from './api.js';
import { checkActualWeight, checkWeight, type Scale } from './job.js';
import type { MultiRateLimiter, RateLimit } from './types.js';

/** What a job counts as in each rate that its call names. It is 1 for a call with no `weight`. */
type Weights = Map<Rate, number> | 1;

const weightIn = (rate: Rate, weights: Weights): number =>
  weights === 1 ? 1 : (weights.get(rate) ?? 1);

/** A quota that has room when all of `rates` have, and spends them together. */
function allOf(rates: Rate[]): Quota<Weights> {
  /** The rate that held the last job back. Until it has room, the others need no timer. */
  let full: Rate | undefined;
  return {
    fits(weights) {
      full = rates.find((rate) => !rate.fits(weightIn(rate, weights)));
      return !full;
    },
    reserve(weights) {
      for (const rate of rates) rate.reserve(weightIn(rate, weights));
    },
    confirm: (weights, wasCalled) =>
      rates.map((rate) => rate.confirm(weightIn(rate, weights), wasCalled)),
    watch(onRoom) {
      for (const rate of rates) rate.watch(rate === full ? onRoom : undefined);
    },
  };
}

function readRates(name: string, given: Record<string, RateLimit>): Map<string, Rate> {
  const rates = new Map<string, Rate>();
  for (const [key, rate] of Object.entries(given)) {
    const path = `rates.${key}`;
    if (Object(rate) !== rate)
      invalid(name, path, 'an object such as { count: 10, ms: 1000 }', rate);
    checkKeys(`${name}: ${path}`, rate, ['count', 'ms']);
    const count = checkLimit(name, `${path}.count`, rate.count);
    rates.set(key, new Rate(count, checkDuration(name, `${path}.ms`, rate.ms)));
  }
  if (!rates.size) invalid(name, 'rates', 'an object with at least one rate', given);
  return rates;
}

/**
 * Reads the weight for each rate that `given` names. `argument` names it in errors. A weight that
 * cannot be counted is an error, because to ignore it would overrun a quota.
 */
function readWeights(
  name: string,
  argument: string,
  rates: Map<string, Rate>,
  given: unknown,
  check: typeof checkWeight,
): Map<Rate, number> {
  const keys = [...rates.keys()];
  if (!isPlainObject(given)) invalid(name, argument, `an object such as { ${keys[0]}: 1 }`, given);
  const weights = new Map<Rate, number>();
  for (const [key, weight] of Object.entries(given)) {
    if (weight === undefined) continue;
    const rate = rates.get(key);
    if (!rate) invalid(name, `a key of ${argument}`, `one of ${keys.join(', ')}`, key, 'string');
    weights.set(rate, check(name, `${argument}.${key}`, weight, rate.count));
  }
  return weights;
}

export function limiterOfRates(
  name: string,
  given: Record<string, RateLimit>,
  options: unknown,
): MultiRateLimiter {
  const byName = readRates(name, given);
  const rates = [...byName.values()];
  const scale: Scale = {
    weigh: (weight) => readWeights(name, 'weight', byName, weight, checkWeight),
    reweigh(starts: Start[], actual) {
      const weights = readWeights(name, 'actualWeight()', byName, actual, checkActualWeight);
      for (const [rate, weight] of weights)
        rate.reweigh(starts[rates.indexOf(rate)] as Start, weight);
    },
  };
  const pool = new Pool(name, Infinity, PromiseStyleTask, allOf(rates));
  return createLimiter(name, pool, options, scale, (property) =>
    fixedSetting(name, property, 'Make a new limiter'),
  ) as MultiRateLimiter;
}
