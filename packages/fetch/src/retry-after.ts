const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

/** "Sun, 06 Nov 1994 08:49:37 GMT", or the obsolete "Sunday, 06-Nov-94 08:49:37 GMT". */
const GMT_DATE = /^[A-Za-z]+, (\d\d?)[ -]([A-Z][a-z]{2})[ -](\d{4}|\d\d) (\d\d:\d\d:\d\d) GMT$/;
/** The obsolete "Sun Nov  6 08:49:37 1994", which is in GMT too. */
const ASCTIME_DATE = /^([A-Za-z]{3}) (\w{3}) +(\d\d?) (\S+) (\d{4})$/;

/** HTTP reads a two-digit year as the latest one that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}

/** The time of an HTTP date. `Date.parse` alone would accept "-1", and assume the local time zone. */
function parseHttpDate(text: string): number | undefined {
  const match = GMT_DATE.exec(text.replace(ASCTIME_DATE, '$1, $3 $2 $5 $4 GMT'));
  const [, day = '', monthName = '', year = '', time] = match ?? [];
  const month = `${MONTHS.indexOf(monthName) / 3 + 1}`.padStart(2, '0');
  const date = new Date(`${fullYear(year)}-${month}-${day.padStart(2, '0')}T${time}Z`);
  // A day that does not exist, such as 31 February, is either invalid or moved to the next month.
  return date.getUTCDate() === Number(day) ? date.getTime() : undefined;
}

/** Some servers send a Unix time. As a wait, a number above this would be over 31 years. */
const LONGEST_WAIT_SECONDS = 1e9;
/** A Unix time above this is in milliseconds. In seconds, it would be after the year 33,000. */
const LATEST_UNIX_SECONDS = 1e12;

const timeUntil = (time: number): number =>
  Math.min(Math.max(0, time - Date.now()), Number.MAX_SAFE_INTEGER);

function waitForNumber(value: number): number {
  const ms = Math.round(value > LATEST_UNIX_SECONDS ? value : value * 1000);
  return value > LONGEST_WAIT_SECONDS ? timeUntil(ms) : ms;
}

/** The wait that a Retry-After header asks for, in milliseconds from now. */
export function parseRetryAfter(header: string | null | undefined): number | undefined {
  const text = header?.trim();
  if (!text) return undefined;
  if (/^\d+(\.\d+)?$/.test(text)) return waitForNumber(Number(text));
  const time = parseHttpDate(text);
  return time === undefined ? undefined : timeUntil(time);
}
