"""Packed files, standard input, and the formats that are named but not read."""

import bz2
import gzip
import io
import lzma
import pickle
import tarfile
import warnings
import zipfile

import networkx as nx
import numpy as np
import pytest
from scipy import io as scipy_io
from scipy.sparse import csc_matrix

from kmst.core.errors import InputError
from kmst.core.formats import parse_graph, read_graph

TRIANGLE = [(1, 2, 3), (1, 3, 4), (2, 3, 5)]
each_packer = pytest.mark.parametrize("pack", [gzip.compress, bz2.compress], ids=["gzip", "bzip2"])


@each_packer
def test_any_format_may_be_packed(pack, triangles, workbook, edges):
    for text in triangles.values():
        assert edges(pack(text.encode())) == TRIANGLE
    assert edges(pack(workbook(s=TRIANGLE))) == edges(pack(b"1 2 3\n1 3") + pack(b" 4\n2 3 5")) == TRIANGLE
    graph = parse_graph(pack(b"1 2 3"), "roads.adjlist.gz")
    assert (graph.name, len(graph)) == ("roads", 3)


@each_packer
def test_wrong_packed_files(pack, refusal):
    packed = pack(b"1 2 3\n" * 9)
    assert "cut off" in refusal(packed[:-5])
    assert "damaged" in refusal(packed[:20] + bytes(4) + packed[24:])
    assert "packed twice" in refusal(pack(packed))
    assert "empty" in refusal(pack(b""))


def test_standard_input(monkeypatch):
    for data in (b"1 2 3\r\n1 3 4\r\n2 3 5", gzip.compress(b"1 2 3\n1 3 4\n2 3 5")):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))
        graph = read_graph("-")
        assert (graph.name, list(graph.edges(data="weight"))) == ("graph", TRIANGLE)
    for stdin in (None, io.StringIO()):
        monkeypatch.setattr("sys.stdin", stdin)
        with pytest.raises(InputError, match="empty"):
            read_graph("-")
    monkeypatch.setattr("sys.stdin", io.StringIO("1 2 3"))
    assert len(read_graph("-")) == 2


def saved(write):
    write(file := io.BytesIO())
    return file.getvalue()


def tar(file):
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("roads.csv"))


def zipped(name, content=""):
    def write(file):
        with zipfile.ZipFile(file, "w") as archive:
            archive.writestr(name, content)

    return saved(write)


def harwell_boeing():
    scipy_io.hb_write(file := io.StringIO(), csc_matrix(np.eye(2)))
    return file.getvalue()


PATH = nx.path_graph(3)
UNREAD = {
    "xz": lzma.compress(b"1 2 3"),
    "an archive": saved(tar),
    "OpenDocument": zipped("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
    "Gephi project": zipped("Project_xml"),
    "NumPy array": saved(lambda file: np.save(file, np.eye(2))),
    "NumPy or SciPy archive": saved(lambda file: np.savez(file, np.eye(2))),
    "MATLAB": saved(lambda file: scipy_io.savemat(file, {"a": np.eye(2)})),
    "Harwell-Boeing": harwell_boeing(),
    "pickle": pickle.dumps(PATH),
    "graph6": nx.to_graph6_bytes(PATH),
    "sparse6": nx.to_sparse6_bytes(PATH),
    "multiline adjacency": saved(lambda file: nx.write_multiline_adjlist(PATH, file)),
    "Parquet": b"PAR1\x15\x04",
    "PDF": b"%PDF-1.7\n",
    "picture": b"\x89PNG\r\n",
    "shapefile": b"\x00\x00\x27\x0a" + bytes(20),
    "SQLite": b"SQLite format 3\x00",
    "KML": '<?xml version="1.0"?>\n<kml><Document/></kml>',
    "OpenStreetMap": '<?xml version="1.0"?>\n<osm version="0.6"/>',
    "GXL": "<gxl><graph/></gxl>",
    "XGMML": '<graph label="a" xmlns="http://www.cs.rpi.edu/XGMML"/>',
    "web page": "<!DOCTYPE html>\n<html></html>",
    "TopoJSON": '{"type": "Topology", "arcs": []}',
    "GDF": "nodedef>name VARCHAR\na\n",
    "UCINET": "DL n=2\ndata:\n0 1\n1 0",
    "TLP": '(tlp "2.3"\n(nodes 0 1))',
    "VNA": "*Node data\nID\na",
    "LEDA": "LEDA.GRAPH\nstring\nint\n",
    "SIF": "a pp b\nb pp c",
    "TGF": "1 Ann\n2 Bob\n#\n1 2",
    "Mermaid": "graph LR\n  a --- b",
    "flow problem": "p max 2 1\na 1 2 3",
    "formula": "p cnf 2 1\n1 -2 0",
}


@pytest.mark.parametrize("name", UNREAD)
def test_a_known_format_is_named_with_a_way_out(name, refusal):
    what, _, advice = refusal(UNREAD[name]).partition(", which kmst does not read; ")
    assert name in what
    assert advice


@pytest.mark.parametrize(
    "text", ["a PR 3\nb PR 4\n", "# roads\n# GMT times\na PR 3\nb PR 4\n", "# a\na PR 3\n# b\nb PR 4\n"]
)
def test_an_edge_list_is_not_taken_for_one_of_them(text, edges):
    assert edges(text) == [("a", "PR", 3), ("PR", "b", 4)]


def test_warnings_of_openpyxl_are_hidden_only_while_reading(workbook, edges):
    from openpyxl import load_workbook

    with (
        zipfile.ZipFile(io.BytesIO(workbook(s=TRIANGLE))) as old,
        zipfile.ZipFile(file := io.BytesIO(), "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, "<styleSheet/>" if name == "xl/styles.xml" else old.read(name))
    with warnings.catch_warnings(record=True) as seen:
        warnings.simplefilter("always")
        assert (edges(file.getvalue()), seen) == (TRIANGLE, [])
        load_workbook(file)
        assert seen
    assert not any("openpyxl" in str(module) for _, _, _, module, _ in warnings.filters)
