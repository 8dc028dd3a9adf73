import csv
import json
import subprocess
from xml.etree import ElementTree

import networkx as nx
from PIL import Image
from playwright.sync_api import expect

from kmst.core import read_graph, verify
from support import EXAMPLES, SAMPLES
from support.browser import KMST
from support.graphs import example

HOSTILE = [
    "<img src=x onerror=hit=1>",
    "</script><b>x</b>",
    "=1+1",
    "\\input{a}$%&",
    '"], node[id="',
    "a&amp;b",
]


def test_an_exported_lecture_steps_from_disk_with_the_network_off(app, visit, tmp_path):
    subprocess.check_output([*KMST, "export", EXAMPLES / "case-1.json", "-o", tmp_path / "lecture.html"])
    lecture = visit((tmp_path / "lecture.html").as_uri(), offline=True)
    app.example("case-1")
    for _ in range(23):
        assert lecture.text() == app.text()
        for tab in (app, lecture):
            tab.press("ArrowRight")
    assert len(lecture.vertices(".picked")) == 7
    lecture.page.click("#lambda-below")
    assert lecture.kernel() == 4
    lecture.page.click("#lambda-above")
    assert lecture.kernel() == 8
    assert not [request for request in lecture.requests if request.startswith("http")]
    assert app.export("lecture-html").read_bytes() == (tmp_path / "lecture.html").read_bytes()


def test_pictures_and_data(app):
    app.example("case-1")
    app.press("End")
    assert len(ElementTree.parse(app.export("frame-svg")).findall(".//{*}g[@fill='#c8380a']/{*}circle")) == 7
    assert (0xC8, 0x38, 0x0A) in {
        colour for _, colour in Image.open(app.export("frame-png")).convert("RGB").getcolors(10**6)
    }
    picked = app.export("frame-tex").read_text(encoding="utf-8").split("fill=kmstc8380a")[1].split(";")[0]
    assert picked.count("circle") == 7
    assert Image.open(app.export("run-gif")).n_frames > 23

    original = example("case-1")
    for name in ("graph-json", "graph-graphml"):
        graph = read_graph(app.export(name))
        assert nx.utils.edges_equal(graph.edges(data="weight"), original.edges(data="weight"))
        assert (dict(graph.nodes(data=True)), graph.graph["k"]) == (dict(original.nodes(data=True)), 7)
    for name in ("tree-json", "tree-graphml"):
        tree = read_graph(app.export(name))
        assert (nx.is_tree(tree), len(tree), tree.size("weight")) == (True, 7, 223)
    verify(original, json.loads(app.export("certificate-json").read_text()))
    last = app.text()
    app.upload(app.export("timeline-json"))
    app.press("End")
    assert app.text() == last


def test_stored_links_views_and_timelines_still_open(visit, url):
    app = visit(url + "#" + (SAMPLES / "link-v1.txt").read_text().strip())
    assert (app.frame, app.kernel(), app.kernel("twin")) == (11, 4, 8)
    steered = app.picture()
    app.example("all-ties")
    app.upload(SAMPLES / "view-v1.json")
    assert app.picture() == steered
    app.upload(SAMPLES / "timeline-v1.json")
    app.press("End")
    assert "the cheapest of the 2 picked trees: 4 vertices at cost 10" in app.text()


def test_a_label_full_of_markup_stays_text_everywhere(app, visit, tmp_path):
    graph = nx.relabel_nodes(example("case-1"), dict(enumerate(HOSTILE)))
    graph.name = HOSTILE[1] + HOSTILE[0]
    path = tmp_path / "hostile.json"
    path.write_text(json.dumps(nx.node_link_data(graph, edges="edges")))
    app.upload(path)
    app.go(1)
    assert HOSTILE[1] in app.text()
    assert (app.text("#open"), app.vertices("node")[1:6]) == (graph.name, HOSTILE[1:])

    app.tap(0)
    for chapter in ("threshold", "tie", "pick", "proof", "edit", "debug"):
        app.chapter(chapter)
    app.press("Escape")
    app.page.click("#debug-forest")
    expect(app.page.locator("#forest-chart .ytick", has_text=HOSTILE[1])).to_have_count(1)
    app.chart_point("forest-chart", 3, 1)
    expect(app.page.locator("#forest-chart .hovertext")).to_contain_text(HOSTILE[1])

    assert set(HOSTILE[1:]) <= {
        text.text for text in ElementTree.parse(app.export("frame-svg")).findall(".//{*}text")
    }
    assert r"{\textbackslash{}input\{a\}\$\%\&}" in app.export("frame-tex").read_text()
    with open(app.export("events-csv"), encoding="utf-8-sig", newline="") as file:
        cells = {cell for row in csv.reader(file) for cell in row}
    assert {"'=1+1", HOSTILE[1]} <= cells
    assert not [cell for cell in cells if cell.startswith("=")]

    (tmp_path / "lecture.html").write_bytes(app.export("lecture-html").read_bytes())
    lecture = visit((tmp_path / "lecture.html").as_uri())
    lecture.press("ArrowRight")
    assert HOSTILE[1] in lecture.text()
    assert lecture.text("h1").startswith(graph.name)
    for tab in (app, lecture):
        assert tab.page.evaluate("[window.hit, document.querySelectorAll('img').length]") == [None, 0]
