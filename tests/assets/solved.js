// The runs that conftest.py has just recorded, as the page holds them.
import { readFileSync } from "node:fs";
import { Graph } from "../../assets/frame/graph.js";
import { Run } from "../../assets/frame/run.js";
import { layOut } from "../../assets/layout/layout.js";

export const solved = JSON.parse(readFileSync(process.env.KMST_RUNS)).map(
  ({ drawing, solution, sweep, ledgers, chosen, ...traces }) => {
    const graph = new Graph({ ...drawing, positions: drawing.positions ?? layOut(drawing.skeleton) });
    const toRun = (trace) => trace && new Run(trace, graph, solution);
    const [runs, sides] = [solution.traces.map(toRun), traces.sides.map(toRun)];
    return {
      graph,
      solution,
      sweep,
      ledgers,
      chosen,
      runs,
      sides,
      small: toRun(traces.small),
      steered: toRun(traces.steered),
    };
  },
);
