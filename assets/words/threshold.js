// The search for λ* in words.

import { exact, short, sideMark, splitLambda } from "../frame/numbers.js";
import { list } from "../frame/words.js";

export const lambdaName = (at) => short(splitLambda(at).value) + sideMark(splitLambda(at).side);

/** What the lines of the paper's Figure 3 are, and which two, if any, cross at λ*. */
export function tellLines(run, crossing) {
  const cross = crossing ? ` The lines of ${list(crossing.map((line) => run.name(line)))} cross at λ*: they tie.` : "";
  return `Each line is when one event would happen as λ₁ changes, if the earlier ones keep their order. The lowest comes next.${cross}`;
}

/** Each probe with the bracket that it leaves: the last λ₁ found too small, and the last found large enough. */
export function withBrackets(probes, k) {
  let [low, high] = [null, null];
  return probes.map((probe, index) => {
    if (probe.size < k) low = probe.at;
    else high = probe.at;
    return { ...probe, index, low, high };
  });
}

export function tellBracket({ index, low, high }) {
  const small = `After try ${index + 1}, the largest kernel is too small at λ₁ = ${lambdaName(low)}`;
  if (!high) return `${small}. No λ₁ tried so far makes it large enough.`;
  const [from, to] = [low, high].map((at) => splitLambda(at).value);
  const verdict = exact(from).equals(to) ? `So λ* = ${short(from)}.` : "So a threshold lies between them.";
  return `${small} and large enough at ${lambdaName(high)}. ${verdict}`;
}

/** The points of a sweep at which the largest kernel has just crossed k, as { at, size, up }. */
function crossings(points, k) {
  const crossed = ([, size], i) => i > 0 && size >= k !== points[i - 1][1] >= k;
  return points.filter(crossed).map(([at, size]) => ({ at: splitLambda(at).value, size, up: size >= k }));
}

/** Why there are several thresholds, or nothing if the sweep shows one. */
export function tellThresholds(curve, k, threshold) {
  const found = crossings(curve?.points ?? [], k);
  const [ups, fall] = [found.filter(({ up }) => up), found.find(({ up }) => !up)];
  if (ups.length < 2) return "";
  const at = curve.exact ? "at" : "by";
  const places = list(
    ups.map((up) => short(up.at)),
    4,
  );
  return `There is more than one threshold. The largest kernel reaches ${k} ${at} λ₁ = ${places}, and falls back to ${fall.size} ${at} ${short(fall.at)}. More budget can shrink it: for example, a set can last long enough to absorb a neutral one, whose kernel then stops counting. Any of the thresholds serves. This run uses the one that the search found, λ* = ${short(threshold)}.`;
}
