// Lays out the skeletons on standard input, for test_layout_of_graphs.py.
import { readFileSync } from "node:fs";
import { layOut, layOutGently } from "../../assets/layout/layout.js";

const realTimeout = globalThis.setTimeout;

/** One run under a clock that gains `gain` ms each time it is read, so that the machine's speed plays no part. */
async function gently({ skeleton, gain, abort_at_wait: abortAtWait }) {
  const [controller, seen] = [new AbortController(), { waits: [], reports: [] }];
  let now = 0;
  performance.now = () => {
    now += gain;
    return now;
  };
  globalThis.setTimeout = (resume) => {
    if (seen.waits.push(now) === abortAtWait) controller.abort();
    setImmediate(resume);
  };
  if (abortAtWait === 0) controller.abort();
  const progress = (stage) => seen.reports.push({ stage, at: now });
  try {
    return { ...seen, positions: await layOutGently(skeleton, { signal: controller.signal, progress }) };
  } catch (error) {
    return { ...seen, error: error.name };
  } finally {
    delete performance.now;
    globalThis.setTimeout = realTimeout;
  }
}

const { skeletons, runs } = JSON.parse(readFileSync(0, "utf8"));
const found = { positions: {}, runs: {} };
for (const [name, skeleton] of Object.entries(skeletons)) found.positions[name] = layOut(skeleton);
for (const [name, run] of Object.entries(runs)) {
  const skeleton = skeletons[run.graph];
  found.runs[name] = "gain" in run ? await gently({ ...run, skeleton }) : { positions: await layOutGently(skeleton) };
}
console.log(JSON.stringify(found));
