// Arithmetic that comes out the same each time, and in each browser.
//
// Browsers may differ in the last bit of a sine or a power, and a layout would blow that up into another drawing.
// So those are rounded to single precision. The four operations and the square root are exact already.

export const power = (base, exponent) => Math.fround(base ** exponent);

/** The unit vector at this share of a full turn. */
export function heading(turns) {
  const angle = 2 * Math.PI * turns;
  return { x: Math.fround(Math.cos(angle)), y: Math.fround(Math.sin(angle)) };
}

/** A source of numbers between 0 and 1, which always gives the same ones. */
export function seededRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 123456789;
  return () => {
    state = (state * 48271) % modulus;
    return state / modulus;
  };
}

export const square = (value) => value * value;

export function clamp(value, low, high) {
  if (value < low) return low;
  if (value > high) return high;
  return value;
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const listOf = (length, make) => Array.from({ length }, (_, i) => make(i));

/** The first of the items with the least cost. */
export function least(items, cost) {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}
