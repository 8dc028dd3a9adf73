// A sheet of pictures as a LaTeX document with one TikZ picture, about as wide as a page's text.

import { textWidth } from "./font.js";
import { sheetSize } from "./sheet.js";

const PAGE_WIDTH = 420; // points
const SPECIAL = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "≈": "$\\approx$",
  "−": "$-$",
  "…": "\\dots{}",
  "≥": "$\\ge$",
  "·": "$\\cdot$",
  λ: "$\\lambda$",
  "⁻": "$^-$",
  "⁺": "$^+$",
};

export function asTex(text) {
  return text.replace(/[₀-₉]+|[\s\S]/gu, (letters) => {
    if (/^[₀-₉]/.test(letters)) return `$_{${letters.normalize("NFKC")}}$`;
    if (/[\p{C}\p{Zl}\p{Zp}]/u.test(letters)) return " ";
    return SPECIAL[letters] ?? ("#$%&_{}".includes(letters) ? `\\${letters}` : letters);
  });
}

const round = (value) => String(Math.round(value * 100) / 100);

function draw(shape, { view, width, height }, scale, colour) {
  const length = (world) => `${round(world * view.zoom * scale)}pt`;
  const at = ([x, y]) => `(${round((x * view.zoom + view.x) * scale)},${round((y * view.zoom + view.y) * scale)})`;
  // TeX has a largest length, so what lies far outside the view is left out.
  const near = ([x, y]) => Math.max(Math.abs(x * view.zoom + view.x), Math.abs(y * view.zoom + view.y)) * scale < 4000;
  const pen = shape.stroke ? [`draw=${colour(shape.stroke)}`, `line width=${length(shape.width)}`] : [];
  const path = (style, parts) =>
    parts.length ? `\\path[${style.filter(Boolean).join(", ")}]\n  ${parts.join("\n  ")};\n` : "";
  if (shape.paths) {
    const dash = shape.dash && `dash pattern=on ${length(shape.dash[0])} off ${length(shape.dash[1])}`;
    const polyline = (points) =>
      points.map((point, i) => at(point) + (i % 8 === 7 ? "\n " : "")).join(" -- ") +
      (shape.closed || shape.fill ? " -- cycle" : "");
    return path(
      [
        shape.fill && `fill=${colour(shape.fill)}`,
        ...pen,
        dash,
        !shape.flat && "line cap=round",
        shape.alpha && `opacity=${shape.alpha}`,
      ],
      shape.paths.filter((points) => points.every(near)).map(polyline),
    );
  }
  if (shape.shape === "discs") {
    const most = (4000 / scale + width + height) / view.zoom;
    return path(
      [`fill=${colour(shape.fill)}`, ...pen],
      shape.circles
        .filter(near)
        .map(([x, y, radius]) => `${at([x, y])} circle[radius=${length(Math.min(radius, most))}]`),
    );
  }
  const font = `\\fontsize{${length(shape.size)}}{${length(shape.size)}}\\selectfont${shape.bold ? "\\bfseries" : ""}`;
  const fitted = `\\kmstfit{${length((textWidth(shape.content, shape.bold) + 0.2) * shape.size)}}{${asTex(shape.content)}}`;
  const halo = shape.halo ? `, fill=${colour(shape.halo)}, fill opacity=0.85, text opacity=1, inner sep=0.4pt` : "";
  return near(shape.at)
    ? `\\node[text=${colour(shape.fill)}, font=${font}${halo}] at ${at(shape.at)} {${fitted}};\n`
    : "";
}

export function toTikz(pictures) {
  const scale = PAGE_WIDTH / sheetSize(pictures).width;
  const used = new Set();
  const colour = (hex) => used.add(hex.slice(1)) && `kmst${hex.slice(1)}`;
  const panes = pictures.map((picture) => {
    const { left, top, width, height, paper } = picture;
    const frame = `(0,0) rectangle (${round(width * scale)},${round(height * scale)})`;
    const body = picture.shapes.map((shape) => draw(shape, picture, scale, colour)).join("");
    return `\\begin{scope}[shift={(${round(left * scale)},${round(top * scale)})}]\n\\clip ${frame};\n\\fill[${colour(paper)}] ${frame};\n${body}\\end{scope}\n`;
  });
  const colours = [...used].map((hex) => `\\definecolor{kmst${hex}}{HTML}{${hex.toUpperCase()}}\n`);
  return `% Copy the tikzpicture into your notes. Labels beyond the Latin script need lualatex and a font that has them.
\\RequirePackage{fix-cm}
\\documentclass{article}
\\usepackage{tikz}
\\pagestyle{empty}
\\begin{document}
\\noindent\\makebox[\\textwidth]{%
\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, inner sep=0]
% A label shrinks if it is wider, in this typeface, than the room it was given.
\\def\\kmstfit#1#2{\\resizebox{\\ifdim\\width>#1 #1\\else\\width\\fi}{!}{#2}}
${colours.join("")}${panes.join("")}\\end{tikzpicture}}
\\end{document}
`;
}
