// Sentences are lists of parts, so that numbers can be styled and labels are never taken for markup.
import { describe, sideMark } from "./numbers.js";

/** A template tag that keeps numbers and nested sentences as parts. */
export const say = (strings, ...values) => strings.flatMap((text, i) => [text, values[i] ?? ""].flat());

export function num(value, side = 0) {
  const number = describe(value);
  return { ...number, main: number.main + sideMark(side) };
}

/** A number without the decimal beside it. */
export const bare = (value) => ({ ...describe(value), beside: undefined });

/** A number as a decimal, for comparing by eye. */
export function decimal(value) {
  const { main, beside, text } = describe(value);
  return { main: beside ?? main, text };
}

export const plain = (parts) =>
  parts.map((part) => (part.main ? part.main + (part.beside ? ` (${part.beside})` : "") : part)).join("");

export const count = (n, one = "vertex", many = one === "vertex" ? "vertices" : `${one}s`) =>
  `${n.toLocaleString("en")} ${n === 1 ? one : many}`;

export const subscript = (n) => [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("");

export function list(items, most = 3) {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
