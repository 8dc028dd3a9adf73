// Every term of art, defined once. docs/glossary.md is made from this file, by `make pictures`.

/**
 * `finds` matches the term in a sentence. `sketch` names its picture in picture/sketches.js. `keys` are the legend's
 * entries that it explains, and `also` are other shapes that it lights.
 */
const define = (name, finds, sketch, keys, line, also = "") => ({
  name,
  finds,
  sketch,
  keys: keys.split(" ").filter(Boolean),
  lights: `${keys} ${also}`.split(" ").filter(Boolean),
  line,
});

// biome-ignore format: a table
export const GLOSSARY = [
  define("edge", null, "growth", "edge free", "A link that a tree may use, at its cost."),
  define("tree", null, "pick", "chosen", "Edges that connect some vertices with no cycle. It costs the sum of its edges."),
  define("budget, λ₁", /budgets?(?! B)|λ₁/, "growth", "budget", "What a set may still spend on its moat. Each vertex starts with λ₁, and merging sets pool what they have left."),
  define("moat, y", /moats?/, "growth", "moat neutralMoat", "The band that a set digs around itself, 1 wide for each 1 that it spends. Its width is y.", "load spentLoad crossed crossedAgain uncrossed counted uncounted"),
  define("load", /loads?/, "growth", "load spentLoad", "How much of an edge the moats have covered, from both ends together. It never exceeds the cost."),
  define("tight", /tight/, "tight", "", "An edge is tight when its load equals its cost. If it joins two sets, one of them active, it is bought and they merge.", "forest"),
  define("forest", /forest/, "tight", "forest unused", "The edges bought so far. They make one tree in each set."),
  define("active set", /active(?: sets?)?/, "growth", "active", "A group of vertices that is still spending its budget and widening its moat."),
  define("neutral set", /neutral(?! lea)(?: sets?)?/, "growth", "neutral", "A set that has spent its budget and stopped. An active set can still reach it and absorb it.", "neutralMoat path"),
  define("absorb", /absorb(?:s|ed)?/, "prune", "", "An active set merges with a neutral one. It gains vertices but no budget, and its kernel stays as it was.", "neutral"),
  define("prune", /prun(?:e[ds]?|ing)|neutral lea(?:f|ves)/, "prune", "pruned", "Cut off a neutral leaf: a neutral set that hangs from the rest of its tree by just one edge."),
  define("kernel", /kernels?/, "prune", "kernel", "What pruning leaves of a set's tree. Neutral dead ends go, and neutral bridges stay."),
  define("threshold, λ*", /thresholds?|λ\*[⁻⁺]?/, "threshold", "", "A λ₁ at which the largest kernel goes from under k vertices, just below it (λ*⁻), to k or more, just above (λ*⁺).", "kernel"),
  define("tie", /(?:critical )?tie[sd]?/, "caseOne", "tied quiet", "Events at the same instant. At λ*, the order of one tie, the critical one, decides whether a kernel reaches k."),
  define("case I", /case I/, "caseOne", "", "The critical tie is between a set X running out of budget and an edge e reaching it.", "tied"),
  define("case II", /case II/, "caseTwo", "", "The critical tie is between two edges, e and f, which together would close a cycle.", "tied"),
  define("differs", null, "caseOne", "differs", "What is so in one of the two runs and not in the other."),
  define("path", /path(?:'s)? sets|N[₀-₉]+/, "pick", "path", "The sets that only the larger outcome of the critical tie keeps, in order from the small kernel: N₁, N₂ and so on."),
  define("pick", /picked trees?|pick/, "pick", "picked undecided leftOut", "Keep the small kernel, and go on along the path until there are exactly k vertices. They make the picked tree.", "paid"),
  define("split", /split|X[₁₂]/, "pick", "", "Undo a set's last merge. X₁ is the half that holds w, where the tree enters the set, and X₂ is the other.", "named"),
  define("lower bound", /(?:lower )?bounds?/, "scale", "", "A cost that no tree on k vertices can go below. The moats prove it, without finding the best tree.", "once crossed"),
  define("optimum", /optim(?:um|al)/, "scale", "", "The cheapest of all trees on k vertices. Finding it is NP-hard."),
  define("Garg's tree", /Garg's tree/, "scale", "beneath", "The algorithm's answer: the cheapest of its picked trees. It costs at most twice the lower bound.", "picked"),
  define("crossing", /cross(?:e[sd]|ings?)/, "account", "once again crossed crossedAgain bare", "A tree with vertices both inside and outside a set must cross its moat, and each crossing costs the moat's width."),
  define("spare budget", /spare budget/, "account", "spare", "What vertices outside a tree had left when they merged with vertices in it. It makes more moat to cross."),
  define("uncrossed moat", null, "around", "uncrossed", "A moat with all of a tree inside it, or none of it. The tree pays nothing for it."),
  define("potential, π", /π(?:\([QOS]\))?|potential/, "richer", "", "The budget that a set had left when it formed. It can pay only for moats around the whole of that set.", "around named richer"),
  define("O", /O/, "around", "around", "The smallest set that holds the whole of a tree. The tree must cross every moat inside O that holds some of it."),
  define("Q", /Q/, "richer", "", "Of the sets that hold the whole picked tree, the one that formed with the most budget.", "named"),
  define("named set", null, "richer", "named", "A set that the sentence calls by name."),
  define("richer set", /riche(?:r|st)(?: sets?)?/, "richer", "richer", "A set of k or more vertices that formed with more budget than Q. A tree inside it may cost less than λ₁k − π(Q)."),
  define("subproblem", /subproblems?/, "richer", "", "The whole algorithm again, on the vertices of one richer set alone.", "richer"),
  define("dot, degree", /dots?|degrees?/, "dots", "", "A current set, shrunk to a point of the picked tree. Its degree is the number of the tree's edges that leave it.", "active neutral"),
  define("counted moat", /counted(?: moats?)?/, "dots", "counted uncounted", "A moat that the picked tree crosses, apart from some around v, where the pick stopped. Together they fit within λ₁k − π(Q)."),
  define("paid for", /paid for/, "dots", "paid unpaid", "The part of the picked tree that moats cover so far. Its edges all go tight, so in the end that is all of it."),
  define("tour", /tours?|walk/, "tour", "tour walk", "A round trip through k vertices. The first one walks around Garg's tree and skips the vertices already seen."),
  define("local search", /local search/, "tour", "before", "Many small changes to an answer, of which the best result is kept. It never does worse, so the guarantee still holds."),
  define("this step", null, "tight", "event marked", "What the sentence is about."),
  define("selected", null, "tight", "selected", "What you clicked, or are pointing at."),
];

/** The entry that explains a key of the legend. */
export const termOf = (key) => GLOSSARY.find(({ keys }) => keys.includes(key));

const FOUND = GLOSSARY.filter(({ finds }) => finds);
const eitherCase = (source) =>
  source.replace(/(?<=^|\||\(\?:)[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const ANY = new RegExp(
  `(?<![\\p{L}\\p{N}])(?:${FOUND.map(({ finds }) => `(${eitherCase(finds.source)})`).join("|")})(?![\\p{L}\\p{N}])`,
  "gu",
);

/** Each term in a text, as { entry, start, end }. */
export const termsIn = (text) =>
  [...text.matchAll(ANY)].map((match) => ({
    entry: FOUND[match.findIndex((group, i) => i && group) - 1],
    start: match.index,
    end: match.index + match[0].length,
  }));
