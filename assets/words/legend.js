// What the legend calls each kind of shape, in its order. A frame's legend is the keys of the shapes that it draws.

export const LEGEND = {
  active: "active set",
  neutral: "neutral set",
  path: "set on the path",
  kernel: "kernel",
  budget: "budget left",
  moat: "moat",
  neutralMoat: "neutral set's moat",
  crossed: "moat crossed once",
  crossedAgain: "moat crossed again",
  uncrossed: "moat not crossed",
  counted: "counted moat",
  uncounted: "other moat",
  around: "O, first set around the tree",
  once: "first crossing",
  again: "further crossing",
  bare: "in no moat",
  free: "edge of cost 0",
  spare: "spare budget",
  edge: "edge",
  load: "load",
  spentLoad: "stalled load",
  forest: "forest",
  pruned: "pruned",
  picked: "picked tree",
  chosen: "tree",
  paid: "picked tree, paid for",
  unpaid: "not yet paid for",
  undecided: "not yet decided",
  unused: "rest of the forest",
  tour: "tour",
  walk: "walk",
  beneath: "Garg's tree",
  leftOut: "left out",
  tied: "tied edge",
  quiet: "away from the tie",
  event: "this step",
  named: "named set",
  richer: "richer set",
  differs: "differs",
  selected: "selected",
};

export function tellHidden(drawn, all, someLoads) {
  if (drawn < all) return `${drawn.toLocaleString("en")} of ${all.toLocaleString("en")} edges drawn`;
  return someLoads ? "loads on the soonest edges only" : "";
}
