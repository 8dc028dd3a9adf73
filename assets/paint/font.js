// The typeface, and how wide text is in it. The placer asks here, and every painter keeps its text within the answer.

export const FONT = 'Inter, system-ui, "Segoe UI", Helvetica, Arial, sans-serif';

const SIZE = 14; // the typeface spaces its letters by size, and this is a label's
const context = globalThis.OffscreenCanvas && new globalThis.OffscreenCanvas(1, 1).getContext("2d");
const known = new Map();

export const fontOf = (size, bold) => `${bold ? 650 : 450} ${size}px ${FONT}`;

/** In units of the font's size. Without a browser, an estimate. */
export function textWidth(content, bold = false) {
  if (!context) return 0.6 * content.length;
  const key = `${bold ? "b" : "r"}${content}`;
  if (known.size > 20_000) known.clear();
  if (!known.has(key)) {
    context.font = fontOf(SIZE, bold);
    known.set(key, context.measureText(content).width / SIZE);
  }
  return known.get(key);
}

/** Break text at spaces into lines no wider than `width`, in units of the font's size. */
export function wrap(content, width, bold = false) {
  const rows = [];
  for (const word of content.split(" ")) {
    if (rows.length && textWidth(`${rows.at(-1)} ${word}`, bold) <= width) rows[rows.length - 1] += ` ${word}`;
    else rows.push(word);
  }
  return rows;
}
