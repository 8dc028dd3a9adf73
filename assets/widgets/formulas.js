// Typeset formulas. KaTeX is loaded from our own assets when the first one is needed.

import { describe } from "../frame/numbers.js";
import { h } from "./dom.js";

let loading = null;

function load() {
  document.head.append(h("link", { rel: "stylesheet", href: import.meta.resolve("../vendor/katex.css") }));
  return import("../vendor/katex.js");
}

/** The source must never hold a label. Numbers go in through `tex`. One that is wrong shows as it was typed. */
export function formula(source, { inline = false } = {}) {
  const element = inline ? h("span") : h("span", { class: "formula" });
  const limits = { throwOnError: false, strict: "ignore", trust: false, maxSize: 20, maxExpand: 200 };
  loading ??= load();
  loading.then(({ default: katex }) => {
    try {
      katex.render(inline ? source : `\\displaystyle ${source}`, element, limits);
    } catch {
      element.textContent = source;
    }
  });
  return element;
}

export function tex(value) {
  const { main } = describe(value);
  const [, sign, above, below] = main.match(/^(−?)(\d+)\/(\d+)$/) ?? [];
  const source = above
    ? `${sign}\\frac{${above}}{${below}}`
    : main.replace("≈", "{\\approx}").replace(/e\+?(-?\d+)/, "\\cdot 10^{$1}");
  return source.replace("−", "-");
}
