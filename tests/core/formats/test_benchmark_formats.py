"""TSPLIB, STP, PACE, DIMACS, TU Wien, Matrix Market, METIS, and files that begin with their counts."""

import re
from fractions import Fraction
from itertools import combinations

import pytest

CELLS = [(i, j) for i in range(1, 5) for j in range(1, 5)]
KEEP = {
    "UPPER": lambda i, j: i < j,
    "LOWER": lambda i, j: i > j,
    "UPPER_DIAG": lambda i, j: i <= j,
    "LOWER_DIAG": lambda i, j: i >= j,
    "FULL": lambda i, j: True,
}
LAYOUTS = ["FULL_MATRIX", *(f"{part}_{order}" for part in list(KEEP)[:4] for order in ("ROW", "COL"))]


def explicit(layout, entries, size=4):
    return (
        f"DIMENSION: {size}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\n"
        f"EDGE_WEIGHT_SECTION\n{entries}\n"
    )


def two_points(kind, first, second):
    return f"DIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n1 {first}\n2 {second}\n"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_matrix_layout(layout, edges):
    part, _, order = layout.rpartition("_")
    cells = [(i, j) for j, i in CELLS] if order == "COL" else CELLS
    entries = " ".join(f"{min(i, j)}{max(i, j)}" for i, j in cells if KEEP[part](i, j))
    assert edges(explicit(layout, entries)) == [(i, j, 10 * i + j) for i, j in combinations(range(1, 5), 2)]


@pytest.mark.parametrize(
    ("kind", "point", "cost"),
    [
        ("EUC_2D", "1.5 2", 3),
        ("EUC_3D", "1 2 2.4", 3),
        ("CEIL_2D", "3 4", 5),
        ("CEIL_2D", "3 4.00000000000001", 6),
        ("ATT", "30 10", 10),
        ("ATT", "30 11", 11),
        ("MAN_2D", "1.25 -1.25", 3),
        ("MAN_3D", "1 2 3.4", 6),
        ("MAX_2D", "1 -2.5", 3),
        ("MAX_3D", "1 2 3.4", 3),
        ("GEO", "0 -1.30", 167),
    ],
)
def test_distance_types(kind, point, cost, edges):
    origin = "0 0 0" if kind.endswith("3D") else "0 0"
    text = two_points(kind, origin, point)
    assert edges(text) == edges(text, format="tsplib-exact") == [(1, 2, cost)]


@pytest.mark.parametrize(
    ("kind", "first", "second", "in_doubles", "exactly"),
    [
        ("CEIL_2D", "0 0", "3 4.00000000000000000001", 5, 6),
        ("EUC_2D", "0.8 0", "2.3 0", 1, 2),
        ("MAN_2D", "0.8 0", "2.3 0", 1, 2),
    ],
)
def test_distances_are_in_doubles_unless_asked_for_exactly(kind, first, second, in_doubles, exactly, read):
    text = two_points(kind, first, second)
    assert read(text).edges[1, 2]["weight"] == in_doubles
    assert "point_decimals" not in read(text).graph
    assert read(text, format="tsplib-exact").edges[1, 2]["weight"] == exactly


def test_coordinates_to_draw(read):
    geo = two_points("GEO", "16.47 96.10", "0 0")
    assert read(geo).nodes[1] == {"x": Fraction("96.1"), "y": Fraction("16.47")}
    display = "DISPLAY_DATA_SECTION\n1 7 8\n2 0 0\n"
    for text in (geo, two_points("EUC_2D", "0 0", "1 1"), explicit("UPPER_ROW", "5", size=2)):
        graph = read(text + display)
        assert graph.nodes[1] == {"x": 7, "y": 8}
        assert "point_decimals" not in graph.graph


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (explicit("FULL_MATRIX", "0 1\n2 0", size=2), "Line 6: .*asymmetric"),
        (explicit("UPPER_ROW", "1 2 3\n4"), "Line 6: .*cut off"),
        (explicit("UPPER_ROW", "1\n2", size=2), "Line 6: .*more entries"),
        (explicit("UPPER_ROW", "-1", size=2), "Line 5: .*1 – 2 is negative"),
        (explicit("SPIRAL", "1"), "Line 3: .*not a matrix layout"),
        (two_points("XRAY1", "0 0", "1 1"), "Line 2: .*not one of"),
        (two_points("EUC_2D", "0 0", "1"), "Line 5: .*cut off"),
        ("TYPE: ATSP\n", "Line 1: .*asymmetric"),
        ("SECTION Graph\nNodes 2\nEdges 2\nE 1 2 1\n", "Line 3: .*2 edges but holds 1.*cut off"),
        ("SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1", "Line 1: .*no END"),
        ("SECTION Graph\nNodes 2\nE 1 3 1\nEND", "Line 3: .*3, which is not a vertex"),
        ("p sp 2 1\na 1 2", "Line 2: .*cut off"),
        ("p edge 3 2\ne 1 2\n", "Line 1: .*cut off"),
        ("3\n2\n0 0 1 0\n", "Line 2: .*cut off"),
        ("3\n1\n0 1 2 -4\n", "Line 3: .*negative"),
    ],
)
def test_wrong_instances(text, message, refusal):
    assert re.match(message, refusal(text))


def test_notes(triangles, notes):
    assert "vertex 0, an artificial root" in notes(triangles["tuwien"])
    assert "1 terminal" in notes(triangles["stp"])
    assert "direction" in notes(triangles["dimacs"])
    assert "DEMAND_SECTION" in notes(two_points("EUC_2D", "0 0", "1 1") + "DEMAND_SECTION\n1 0\n2 5\n")


def test_vertex_0_stays_where_it_is_no_root(edges):
    assert edges("3\n2\n0 0 1 0\n1 0 2 4\n") == [(0, 1, 0), (0, 2, 4)]


def test_dimacs_keeps_isolated_vertices_and_takes_edges_listed_both_ways(read):
    graph = read("p edge 3 1\ne 1 2\ne 2 1\n")
    assert (list(graph), list(graph.edges(data="weight"))) == ([1, 2, 3], [(1, 2, 1)])


def market(kind, body):
    return f"%%MatrixMarket matrix {kind}\n% a comment\n{body}\n"


@pytest.mark.parametrize(
    "text",
    [
        market("coordinate real general", "4 4 5\n1 2 3e0\n2 1 3\n2 2 -8\n2 3 4\n3 2 4"),
        market("coordinate integer symmetric", "4 4 2\n2 1 3\n3 2 4"),
        market("array real symmetric", "4 4\n" + "\n".join("0300040000")),
        "4 2\n1 2 3\n2 3 4",
        "# roads\n4\n2\n1 2 3\n2 3 4",
        "4 2\n1 2 3\n2 3 4\n2\n1 3",
        "% roads\n4 2 1\n2 3\n1 3 3 4\n2 4\n\n",
        "4 2 011\n9 2 3\n9 1 3 3 4\n9 2 4\n9",
    ],
)
def test_declared_vertices_stay_without_edges(text, read):
    graph = read(text)
    assert (list(graph), list(graph.edges(data="weight"))) == ([1, 2, 3, 4], [(1, 2, 3), (2, 3, 4)])


def test_counts_with_k_and_from_zero(read):
    graph = read("3 2 2\n0 1\n1 2")
    assert (list(graph), graph.graph["k"]) == ([0, 1, 2], 2)


def test_solomon(edges):
    text = (
        "C101\n\nVEHICLE\nNUMBER     CAPACITY\n  25         200\n\nCUSTOMER\n"
        "CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME\n\n"
        "    0      40         50          0          0       1236          0\n"
        "    1      43         54         10        912        967         90\n"
    )
    assert edges(text) == [(0, 1, 5)]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (market("coordinate complex general", "1 1 0"), {}, "Line 1: .*does not hold costs"),
        (market("coordinate real skew-symmetric", "1 1 0"), {}, "Line 1: .*does not hold costs"),
        (market("coordinate real general", "2 3 0"), {}, "Line 3: .*square"),
        (market("coordinate real general", "2 2 2\n1 2 3"), {}, "Line 3: .*cut off"),
        (market("coordinate real general", "2 2 1\n0 1 3"), {}, "Line 4: .*not a vertex"),
        (market("coordinate real general", "2 2 1\n1 2 -3"), {}, "Line 4: .*negative"),
        (market("array real general", "2 2\n0\n1\n1"), {}, "Line 6: .*cut off"),
        (market("array real general", "2 2\n0\n1\n2\n0"), {}, "Line 7: .*asymmetric"),
        ("3 3\n1 2 5\n2 3 6", {}, "Line 1: .*cut off"),
        ("3 1\n1 2 5\n2 3 6", {}, "Line 1: .*1 edge but holds 2"),
        ("2 1\n1 3 5", {"format": "counts"}, "Line 2: .*declares 2 vertices"),
        ("2 1\n0 2 5", {"format": "counts"}, "Line 1: .*one vertex too many"),
        ("2 1 1\n2 5\n1", {"format": "metis"}, "Line 3: .*no cost"),
        ("3 2\n2\n1", {"format": "metis"}, "Line 1: .*cut off"),
        ("2 1\n2\n1\n1 2", {"format": "metis"}, "Line 4: .*more lines"),
    ],
)
def test_wrong_counted_files(text, options, message, refusal):
    assert re.match(message, refusal(text, **options))
