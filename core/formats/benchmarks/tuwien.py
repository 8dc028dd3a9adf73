"""The k-MST instances of TU Wien: a vertex count, an edge count, then lines of `index u v cost`."""

from kmst.core.formats.builder import Builder, check_declared, check_found
from kmst.core.formats.text import at, count_at, numbered_lines


def read_tuwien(text: str, builder: Builder) -> None:
    """Read an instance, and drop the artificial root that its integer programs use."""
    lines = numbered_lines(text)
    (first, vertex_count), (second, edge_count) = next(lines), next(lines, (1, ""))
    vertices = count_at(first, vertex_count, "The vertex count")
    edges = count_at(second, edge_count, "The edge count")
    check_declared(first, vertices, 0)
    check_declared(second, 0, edges)
    builder.add_numbered(range(vertices))
    for line, content in lines:
        fields = content.split(maxsplit=4)
        if len(fields) != 4:
            raise at(line, "Expected `index u v cost`; the line is damaged or the file is cut off.")
        u, v = count_at(line, fields[1], "A vertex"), count_at(line, fields[2], "A vertex")
        builder.add_declared_edge(u, v, fields[3], line)
    check_found(second, edges, builder.edges_read, "edge")

    graph = builder.graph
    if vertices > 1 and [data["weight"] for data in graph[0].values()] == [0] * (vertices - 1):
        graph.remove_node(0)
        builder.notes.append("Dropped vertex 0, an artificial root joined to every vertex at cost 0.")
