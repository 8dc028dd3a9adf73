"""The readers: the time at one size and at ten times that, and what it takes to refuse too many edges.

Times are of the processor, the least of three. A file is refused in a process of its own under a cap on its
memory. Arguments choose among the formats.
"""

import bz2
import gc
import gzip
import io
import subprocess
import sys
import tempfile
import time
from math import isqrt
from pathlib import Path

from openpyxl import Workbook

from kmst.core.formats import parse_graph
from kmst.core.graphs.limits import MAX_EDGES

SMALL = 5_000
CAP = 2**30
REFUSE = f"""
import resource, sys, time
from kmst.core.errors import InputError
from kmst.core.formats import read_graph
resource.setrlimit(resource.RLIMIT_DATA, ({CAP}, {CAP}))
began = time.process_time()
try:
    read_graph(sys.argv[1])
except InputError as error:
    peak = int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) // 1024
    print(f"{{time.process_time() - began:.1f}} s | {{peak}} MiB" if "limit" in str(error) else error)
"""


def ring(edges):
    """Each vertex is joined to the next ten. Returns the count of vertices, and the edges."""
    size = edges // 10
    return size, (
        (u, (u + step - 1) % size + 1, u % 89 + step) for u in range(1, size + 1) for step in range(1, 11)
    )


def listed(template, edge, vertex="", between=""):
    """A format that lists the vertices at VERTICES and the edges at EDGES, and may count them at N and M."""

    def write(edges):
        size, links = ring(edges)
        text = template.replace("<N>", str(size)).replace("<M>", str(edges))
        text = text.replace(
            "VERTICES", between.join(vertex % u for u in range(1, size + 1)) if vertex else ""
        )
        return text.replace("EDGES", between.join(edge % link for link in links))

    return write


def neighbours(template, row, entry, between, both_ways=False):
    def write(edges):
        size = edges // 10
        steps = [*range(1, 11), *range(-10, 0)] if both_ways else range(1, 11)
        rows = (
            row.replace("U", str(u)) % between.join(entry % ((u + step - 1) % size + 1) for step in steps)
            for u in range(1, size + 1)
        )
        return template.replace("<N>", str(size)).replace("<M>", str(edges)) % "".join(rows).rstrip(",")

    return write


def order(edges):
    """Of the complete graph with just over so many edges."""
    return isqrt(2 * edges) + 2


def points(template, point, between=""):
    def write(edges):
        rows = (point % (i, i * 37 % 89 + 0.25, i / 50) for i in range(1, order(edges) + 1))
        return template.replace("<N>", str(order(edges))) % between.join(rows)

    return write


def matrix(template, within, between):
    def write(edges):
        size = order(edges)
        rows = (within.join(str(abs(i - j)) for j in range(size)) for i in range(size))
        return template.replace("<N>", str(size)) % between.join(rows)

    return write


def workbook(edges):
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for link in ring(edges)[1]:
        sheet.append(link)
    book.save(file := io.BytesIO())
    return file.getvalue()


CSV = listed("source,target,weight\nEDGES", "%d,%d,%d\n")
LINK = '{"source":%d,"target":%d,"w":%d}'
TSPLIB = "DIMENSION: <N>\nEDGE_WEIGHT_TYPE: "
WRITERS = {
    "CSV": CSV,
    "gzip": lambda edges: gzip.compress(CSV(edges).encode(), 1),
    "bzip2": lambda edges: bz2.compress(CSV(edges).encode()),
    "xlsx": workbook,
    "matrix": matrix("%s", ",", "\n"),
    "points": points("id,x,y\n%s", "%d,%g,%g\n"),
    "brackets": listed("[EDGES]", "[%d,%d,%d]", between=","),
    "node-link": listed('{"nodes":[VERTICES],"edges":[EDGES]}', LINK, '{"id":%d}', ","),
    "Cytoscape": listed('{"elements":[VERTICES,EDGES]}', f'{{"data":{LINK}}}', '{"data":{"id":%d}}', ","),
    "records": listed("[EDGES]", LINK, between=","),
    "JSON lines": listed("EDGES", LINK + "\n"),
    "JSON table": listed('{"columns":["u","v","w"],"data":[EDGES]}', "[%d,%d,%d]", between=","),
    "JSON neighbours": neighbours("{%s}", '"U":{%s},', '"%d":7', ","),
    "GeoJSON points": points(
        '{"type":"FeatureCollection","features":[%s]}',
        '{"id":%d,"geometry":{"type":"Point","coordinates":[%g,%g]}}',
        ",",
    ),
    "GeoJSON lines": listed(
        '{"type":"MultiLineString","coordinates":[EDGES]}', "[[%d,0],[%d,%d]]", between=","
    ),
    "GraphML": listed(
        "<graphml><graph>VERTICES EDGES</graph></graphml>",
        '<edge source="%d" target="%d"><data key="w">%d</data></edge>',
        '<node id="%d"/>',
    ),
    "GEXF": listed(
        "<gexf><graph><nodes>VERTICES</nodes><edges>EDGES</edges></graph></gexf>",
        '<edge source="%d" target="%d" weight="%d"/>\n',
        '<node id="%d"/>\n',
    ),
    "GML": listed("graph [\nVERTICES EDGES]", "edge [ source %d target %d weight %d ]\n", "node [ id %d ]\n"),
    "DOT": listed("strict graph {\nEDGES}", "%d -- %d [weight=%d]\n"),
    "Pajek": listed("*Vertices <N>\nVERTICES*Edges\nEDGES", "%d %d %d\n", '%d "a"\n'),
    "Pajek lists": neighbours("*Vertices <N>\n*Edgeslist\n%s", "U %s\n", "%d", " "),
    "Pajek matrix": matrix("*Vertices <N>\n*Matrix\n%s", " ", "\n"),
    "edgelist": listed("EDGES", "%d %d {'weight': %d}\n"),
    "adjlist": neighbours("%s", "U: %s\n", "%d", " "),
    "Matrix Market": listed(
        "%%MatrixMarket matrix coordinate real general\n<N> <N> <M>\nEDGES", "%d %d %d\n"
    ),
    "Matrix Market array": matrix("%%%%MatrixMarket matrix array real general\n<N> <N>\n%s", "\n", "\n"),
    "counts": listed("<N> <M>\nEDGES", "%d %d %d\n"),
    "METIS": neighbours("<N> <M> 1\n%s", "%s\n", "%d 7", " ", both_ways=True),
    "DIMACS": listed("p sp <N> <M>\nEDGES", "a %d %d %d\n"),
    "STP": listed("SECTION Graph\nNodes <N>\nEdges <M>\nEDGESEND\n", "E %d %d %d\n"),
    "TU Wien": listed("<N>1\n<M>\nEDGES", "0 %d %d %d\n"),
    "TSPLIB": points(TSPLIB + "EUC_2D\nNODE_COORD_SECTION\n%s", "%d %g %g\n"),
    "TSPLIB matrix": matrix(
        TSPLIB + "EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n%s", " ", "\n"
    ),
}


def content(name, edges):
    data = WRITERS[name](edges)
    return data.encode() if isinstance(data, str) else data


def seconds(name, edges):
    data, times = content(name, edges), []
    for _ in range(3):
        gc.collect()
        began = time.process_time()
        found = parse_graph(data).number_of_edges()
        times.append(time.process_time() - began)
    assert edges <= found < 1.1 * edges, (name, found)
    return min(times)


def refusal(name):
    if name == "xlsx":  # It takes minutes to write so many rows.
        return "not measured | "
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "graph").write_bytes(content(name, MAX_EDGES + 2000))
        done = subprocess.run([sys.executable, "-c", REFUSE, path], capture_output=True, text=True)
    return done.stdout.strip() or f"NOT REFUSED {done.stderr[-100:].strip()}"


def main():
    print(f"| Format | {SMALL:,} edges | {10 * SMALL:,} edges | Ratio | To refuse | Peak memory |")
    print("|---|---|---|---|---|---|")
    for name in sys.argv[1:] or WRITERS:
        small, large = seconds(name, SMALL), seconds(name, 10 * SMALL)
        print(
            f"| {name} | {small:.3f} s | {large:.2f} s | {large / small:.1f} | {refusal(name)} |", flush=True
        )


if __name__ == "__main__":
    main()
