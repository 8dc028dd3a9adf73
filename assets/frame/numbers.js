// Exact numbers arrive as text such as "193/8". This is how they are read and shown.
import Fraction from "../vendor/fraction.js";

export const exact = (value) => new Fraction(value);

/** For drawing only. */
export function float(value) {
  const text = typeof value === "string" ? value : value.toFraction();
  const bar = text.indexOf("/");
  return bar < 0 ? Number(text) : Number(text.slice(0, bar)) / Number(text.slice(bar + 1));
}

export function rounded(value) {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return value.toExponential(3);
  return String(size >= 1e4 ? Math.round(value * 10) / 10 : Number(value.toPrecision(5)));
}

/** A number's short form, the decimal to show beside it if any, and its exact text. */
export function describe(value) {
  const fraction = exact(value);
  const text = fraction.toFraction();
  const ends = 10n ** 6n % fraction.d === 0n && text.length < 16;
  const decimal = ends ? fraction.toString() : rounded(float(text));
  let parts = [ends ? decimal : `≈${decimal}`];
  if (fraction.d === 1n && text.length < 16) parts = [text];
  else if (text.length <= 7 && !(ends && fraction.d % 5n === 0n)) parts = [text, parts[0]];
  const [main, beside] = parts.map((part) => part.replace(/^(≈?)-/, "$1−"));
  return { main, beside, text };
}

export const short = (value) => describe(value).main;

/** λ₁ as text such as "193/8+", split into its value and its side. */
export function splitLambda(text) {
  const side = { "+": 1, "-": -1 }[text.at(-1)] ?? 0;
  return { value: side ? text.slice(0, -1) : text, side };
}

export const sideMark = (side) => ["⁻", "", "⁺"][side + 1];

/** Rounded up, so that a proven ratio is never understated. */
export const ratio = (cost, bound) => (exact(bound).equals(0) ? "1" : exact(cost).div(bound).ceil(3).toString());

export function trueRatio(cost, optimum) {
  const value = exact(optimum).equals(0) ? exact(1) : exact(cost).div(optimum);
  return (value.round(3).equals(value) ? "" : "≈") + value.round(3).toString();
}

/** A number from 0 up as files write it, such as 24.5, 193/8 or 1e9, or else null. */
export function readNumber(text) {
  if (/^\d{1,100} *\/ *0*[1-9]\d{0,100}$/.test(text)) return exact(text.replaceAll(" ", ""));
  const [, whole, decimals = "", power = 0] =
    text.match(/^(?=\.?\d)(\d{0,100})(?:\.(\d{0,100}))?(?:e([+-]?\d{1,2}))?$/i) ?? [];
  return whole === undefined ? null : exact(BigInt(whole + decimals)).mul(exact(10).pow(power - decimals.length));
}

/** An exact number as one would type it: 12.34 rather than 617/50. */
export function typeable(text) {
  const decimal = text.includes("/") && short(text).replace("−", "-");
  return decimal && !/[≈/]/.test(decimal) ? decimal : text;
}

/** A decimal comma becomes a point, except in 1,000, which could mean either and is left to be refused. */
export const typedNumber = (text) => text.trim().replace(/^(-?\d*),(?!\d{3}\b)/, "$1.");
