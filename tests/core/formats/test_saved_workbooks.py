"""What a spreadsheet program saves beside the cells, and some versions of openpyxl cannot read."""

import pytest
from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.filters import CustomFilter, CustomFilters, FilterColumn

from kmst.core import read_graph


def text_filter(sheet):
    rule = CustomFilter(operator="notEqual", val="z")
    sheet.auto_filter.ref = "A1:C3"
    sheet.auto_filter.filterColumn.append(FilterColumn(0, customFilters=CustomFilters(customFilter=[rule])))


def named_range(sheet):
    sheet.defined_names.add(DefinedName("edges", attr_text="Sheet!$A$1:$C$3"))


def print_area(sheet):
    sheet.print_area, sheet.print_title_rows = "A1:C3", "1:1"


@pytest.mark.parametrize("add", [text_filter, named_range, print_area])
def test_the_table_is_read_and_nothing_is_printed(add, tmp_path, capsys):
    book = Workbook()
    for row in [("from", "to", "cost"), ("a", "b", 1), ("b", "c", 2)]:
        book.active.append(row)
    add(book.active)
    book.save(tmp_path / "graph.xlsx")
    assert list(read_graph(tmp_path / "graph.xlsx").edges(data="weight")) == [("a", "b", 1), ("b", "c", 2)]
    assert capsys.readouterr().out == ""
