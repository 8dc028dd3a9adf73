import csv
import io

import networkx as nx
import pytest

from kmst.core import solve
from kmst.visualizer.export.event_table import events_csv


def cells(labels, separator=","):
    text = events_csv(solve(nx.path_graph(labels), len(labels)).timeline)
    return [cell for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator) for cell in row]


@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_is_a_formula_whatever_a_spreadsheet_splits_at(separator):
    before = ["", " ", "a;", "a; ", 'a;"', "a;;", "a\t", "a\n", "a\r", "a,", 'a",']
    found = cells([f"{start}{sign}2+2" for start in before for sign in "=+-@"], separator)
    assert sum("2+2" in cell for cell in found) > 100
    assert [cell for cell in found if cell.lstrip().startswith(tuple("=+-@"))] == []


def test_a_label_changes_only_where_it_must():
    labels = {"a;=2+2": "a;'=2+2", "=1": "'=1", "'x": "''x", -3: "'-3", "a;b": "a;b", "a-b=c": "a-b=c"}
    assert set(labels.values()) <= set(cells(list(labels)))
