// Each build of Node has its own zlib, so gzipped sizes differ by a few bytes from one to another.

/** A number of kilobytes with one decimal, or a number of bytes that fills a cell of a table. */
const FIGURE = /\d+\.\d|(?<=\| )[\d,]+(?= \|)/g;

const LARGEST_SHARE = 0.01;

function isClose(stated, measured) {
  const [one, other] = [stated, measured].map((text) => Number(text.replace(/[,.]/g, '')));
  // A few bytes can round kilobytes to the next tenth.
  return Math.abs(one - other) <= (stated.includes('.') ? 1 : Math.max(10, other * LARGEST_SHARE));
}

/** Whether two texts are the same but for small differences in their sizes. */
export function isCloseEnough(stated, measured) {
  if (stated.replace(FIGURE, '#') !== measured.replace(FIGURE, '#')) return false;
  const figures = measured.match(FIGURE) ?? [];
  return figures.every((figure, index) => isClose(stated.match(FIGURE)[index], figure));
}
