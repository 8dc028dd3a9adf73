// Edits of a graph in its stored form. Each returns a new one. With `decimals`, costs follow the distances.

export const MOST_POINTS = 280; // every edge of a complete graph this large is still on the page
export const EDITED = " (edited)";

export const blankGraph = () => ({ name: "Drawing", labels: [1], points: [["0", "0"]], decimals: 0 });

export const followsPoints = (graph) => Number.isInteger(graph.decimals);

const joins =
  ([u, v]) =>
  ([a, b]) =>
    (a === u && b === v) || (a === v && b === u);

export function addVertex(graph, point) {
  const taken = new Set(graph.labels.map(String));
  let label = graph.labels.length;
  while (taken.has(String(label))) label++;
  const names = graph.names && { names: [...graph.names, null] };
  return { ...graph, labels: [...graph.labels, label], points: [...graph.points, point], ...names };
}

export const moveVertex = (graph, vertex, point) => ({ ...graph, points: graph.points.with(vertex, point) });

/** A vertex that has a name beside its label keeps the label. */
export function renameVertex(graph, vertex, typed) {
  if (graph.names?.[vertex]) return { ...graph, names: graph.names.with(vertex, typed) };
  // A whole number is stored as one, so that it is seen to clash with a vertex of that number.
  return { ...graph, labels: graph.labels.with(vertex, /^(0|[1-9]\d{0,14})$/.test(typed) ? Number(typed) : typed) };
}

export function deleteVertex(graph, vertex) {
  const renumber = (end) => (end > vertex ? end - 1 : end);
  const edges = graph.edges
    ?.filter(([u, v]) => u !== vertex && v !== vertex)
    .map(([u, v, cost]) => [renumber(u), renumber(v), cost]);
  return {
    ...graph,
    labels: graph.labels.toSpliced(vertex, 1),
    points: graph.points.toSpliced(vertex, 1),
    ...(edges && { edges }),
    ...(graph.names && { names: graph.names.toSpliced(vertex, 1) }),
  };
}

/** An edge keeps its place in the list, because that breaks ties. */
export function setEdge(graph, ends, cost) {
  const index = graph.edges.findIndex(joins(ends));
  return { ...graph, edges: index < 0 ? [...graph.edges, [...ends, cost]] : graph.edges.with(index, [...ends, cost]) };
}

export const deleteEdge = (graph, ends) => ({ ...graph, edges: graph.edges.filter((edge) => !joins(ends)(edge)) });

const vertices = ({ name, labels, points, names }) => ({ name, labels, points, ...(names && { names }) });

export const withOwnCosts = (graph, edges) => ({ ...vertices(graph), edges });

export const withDistances = (graph, decimals) => ({ ...vertices(graph), decimals });
