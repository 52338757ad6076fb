import { decode } from './decode.js';
import { type Reply, refuse } from './reply.js';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const INEXACT = 'it is too large to hold exactly, so read it as text';

interface Decimal {
  text: string;
  value: number;
  /** Whether the digits have no fraction. `value` cannot tell, as it may have been rounded. */
  isWhole: boolean;
}

/** Stricter than `Number`, which takes "", "0x10" and "Infinity". */
function parseDecimal(reply: Reply, expected: string): Decimal {
  const text = decode(reply)
    .trim()
    .replace(/^\u2212/, '-');
  const [matched, whole = '', fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [];
  if (!matched) {
    const hasComma = /^[+-]?[\d.]*,[\d.,]+$/.test(text);
    refuse(reply, expected, text, hasComma && 'a comma may mark decimals or thousands');
  }
  const value = Number(text);
  if (!Number.isFinite(value)) refuse(reply, expected, text, INEXACT);
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  return { text, value, isWhole: !/[1-9]/.test(afterPoint) };
}

export function parseNumber(reply: Reply): number {
  const { text, value } = parseDecimal(reply, 'a number');
  // A number with no point or exponent may be an id, so it must not be rounded.
  if (!/[.e]/i.test(text) && !Number.isSafeInteger(value)) refuse(reply, 'a number', text, INEXACT);
  return value;
}

export function parseInteger(reply: Reply): number {
  const { text, value, isWhole } = parseDecimal(reply, 'an integer');
  if (/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    refuse(reply, 'an integer', text, 'the point may mark decimals or thousands');
  }
  if (!isWhole) refuse(reply, 'an integer', text, 'it has a fraction');
  if (!Number.isSafeInteger(value)) refuse(reply, 'an integer', text, INEXACT);
  // This turns -0 into 0.
  return value || 0;
}
