// The critical tie in words, and the names of its pieces.

import { count, list, num, say, subscript } from "../frame/words.js";

/** How each hybrid breaks the tie. */
export const ways = (tie) =>
  tie.f
    ? { small: "e goes tight first", big: "f goes tight first" }
    : { small: "X goes neutral first", big: "e goes tight first" };

/**
 * The chain's pieces as { name, region, size, later, side }. `later` counts the vertices that join an end after the
 * tie, and `side` is 0 or 1 for a piece inside S₁ or S₂. Where the paper's S is missing, an end is just K.
 */
export function piecesOf({ chain, sides, f }) {
  const sets = sides.map((side) => new Set(side?.set.vertices));
  return chain.map((region, i) => {
    const size = region.vertices.length;
    const end = i === 0 ? 0 : i === chain.length - 1 ? 1 : null;
    if (end === null) {
      const side = sets.findIndex((set) => region.vertices.every((vertex) => set.has(vertex)));
      return { name: `N${subscript(i)}`, region, size, later: 0, side: side < 0 ? null : side };
    }
    const own = sides[end];
    if (!own) return { name: `K${subscript(end + 1)}`, region, size, later: 0, side: null };
    const name = `K(${end && !f ? "X" : `S${subscript(end + 1)}`})`;
    return { name, region, size, later: size - own.kernel.vertices.length, side: end };
  });
}

/** The size of the kernel at the tie when each run ends. */
export function kernelSizes({ chain, shortcut, f }) {
  const sizes = chain.map(({ vertices }) => vertices.length);
  return {
    small: sizes[0] + (f ? shortcut.vertices.length + sizes.at(-1) : 0),
    big: sizes.reduce((sum, size) => sum + size),
  };
}

/** The tie, and then each way to break it. `run` is the big hybrid. */
export function tellTie(run) {
  const { graph, solution, about } = run;
  const { tie } = about;
  const when = num(run.timeAt(tie.position + 1));
  const names = piecesOf(tie).map(({ name }) => name);
  const sizes = kernelSizes(tie);
  const elsewhere = tie.small_size > sizes.small ? ` The largest kernel, elsewhere, has only ${tie.small_size}.` : "";
  const small = `ends with ${count(sizes.small)}, short of ${solution.target}.${elsewhere}`;
  const big = `ends with ${count(sizes.big)}, enough for ${solution.target}.`;
  const e = `e\u00a0=\u00a0${graph.edgeName(tie.e)}`;
  const path = list(names.slice(1, -1), 4);
  if (!tie.f) {
    return [
      say`At time ${when}, X = ${run.setName(tie.x)} runs out of budget just as ${e} goes tight.`,
      [
        `If X goes neutral first, it is absorbed as a neutral set, so ${names.at(-1)} stops counting. The kernel ${small}`,
      ],
      [
        `If e goes tight first, X is still active, so ${names.at(-1)} joins the kernel${path && ` along with ${path}`}. That ${big}`,
      ],
    ];
  }
  return [
    say`At time ${when}, ${e} and f\u00a0=\u00a0${graph.edgeName(tie.f)} both go tight. Together they would close a cycle, so only one is taken.`,
    [`With e, pruning removes neutral ${path}, and the kernel ${small}`],
    [`With f, the kernel runs through neutral ${path}, and ${big}`],
  ];
}

export function tellSteering(choices, steered, own) {
  const [now, before] = [steered, own].map(({ trace }) => trace.largest_kernel);
  return `Steered by hand, with ${count(choices, "choice")}: no guarantee. The largest kernel ends at ${now}${now === before ? ", as before" : `, not ${before}`}.`;
}
