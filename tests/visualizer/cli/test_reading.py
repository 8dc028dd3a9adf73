"""The flags that overrule the reader, standard input, and vertices' names."""

import gzip
import io
import json

import pytest

from kmst.core import Timeline, read_graph, solve
from kmst.core.formats import parse_graph, write_graphml, write_json
from kmst.visualizer.cli.commands import commands
from support import INPUTS, SAMPLES

ROADS = "from,to,toll,minutes\nA,B,1,30\nB,C,2,40\nA,C,7,5\n"
YED = INPUTS / "yed_labels.graphml"


@pytest.fixture
def roads(tmp_path):
    (tmp_path / "roads.csv").write_text(ROADS)
    return tmp_path / "roads.csv"


def test_every_command_takes_every_option_of_the_reader():
    for command in commands.commands.values():
        flags = {flag for option in command.params for flag in option.opts}
        assert {"--format", "--table", "--columns", "--header", "--weight", "--no-edge", "--metric"} <= flags


def test_the_options_reach_the_reader_in_each_command(kmst, roads, tmp_path):
    proof, events = tmp_path / "proof.json", tmp_path / "events.txt"
    events.write_text("2.5 edge A C\n")
    minutes, toll = ("--weight", "minutes"), ("--columns", "source,target,cost")
    assert "--weight" in kmst("solve", roads, "-k", 2)[2]
    assert "A - C: 5" in kmst("solve", roads, "-k", 2, "--certificate", proof, *minutes)[1]
    assert [kmst("verify", roads, proof, *reading)[0] for reading in (minutes, toll)] == [0, 1]
    assert json.loads(kmst("tour", roads, "-k", 3, "--json", *minutes)[1])["cost"] == "75"
    assert json.loads(kmst("budget", roads, "--budget", 1, "--json", *toll)[1])["vertices"] == ["A", "B"]
    assert "cost 5" in kmst("trace", roads, "--lambda", 9, *minutes)[1]
    assert "Event 1" not in kmst("diff", roads, events, "--lambda", 9, *minutes)[1]
    assert "Event 1" in kmst("diff", roads, events, "--lambda", 9, *toll)[1]
    for command in ("serve", "export"):
        assert "no column 'fee'" in kmst(command, roads, "--weight", "fee")[2]


def test_options_with_nothing_to_apply_to_are_refused(kmst):
    assert "none is named" in kmst("export", "--no-header")[2]
    assert "is for graph files" in kmst("export", next(SAMPLES.glob("timeline-v1*")), "--table", "edges")[2]


def test_standard_input_may_be_packed(kmst, monkeypatch, tmp_path):
    def piped(*arguments):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(ROADS.encode()))))
        return kmst(*arguments, "--weight", "toll")

    (proof := tmp_path / "proof.json").touch()
    assert json.loads(piped("solve", "-", "-k", 3, "--json", "--certificate", proof)[1])["cost"] == "3"
    assert piped("verify", "-", proof)[0] == 0
    assert "Only one of the two" in piped("verify", "-", "-")[2]


@pytest.mark.parametrize("file", ["yed_labels.graphml", "igraph_names.graphml", "pajek_labels.net"])
def test_a_root_is_a_key_or_a_name(kmst, file):
    key, name = list(read_graph(INPUTS / file).nodes(data="name"))[-1]
    for root in (key, name):
        assert json.loads(kmst("solve", INPUTS / file, "-k", 1, "--root", root, "--json")[1])["vertices"] == [
            key
        ]
    assert f"{name} ({key})" in kmst("solve", INPUTS / file, "-k", 1, "--root", name)[1]


def test_a_key_comes_before_a_name_and_a_shared_name_is_refused(kmst, tmp_path):
    names = {"a": "b", "b": "Elm", "c": "Elm"}
    nodes = [{"id": key, "name": name} for key, name in names.items()]
    (path := tmp_path / "g.json").write_text(json.dumps({"nodes": nodes, "edges": []}))
    for root, key in (("b", "b"), ("Elm (c)", "c")):
        assert json.loads(kmst("solve", path, "-k", 1, "--root", root, "--json")[1])["vertices"] == [key]
    assert "say which: 'b', 'c'" in kmst("solve", path, "-k", 1, "--root", "Elm")[2]


def test_names_survive_timelines_and_both_writers():
    graph = read_graph(YED)
    graph.nodes["n1"]["name"] = 'a <b> & "c"'
    del graph.nodes["n2"]["name"]
    stored = Timeline.from_json(
        json.loads(json.dumps(solve(graph, 3).timeline.to_json()))
    ).graph.to_networkx()
    for back in (stored, *(parse_graph(write(stored).encode()) for write in (write_json, write_graphml))):
        assert (back.name, dict(back.nodes(data="name"))) == (graph.name, dict(graph.nodes(data="name")))
