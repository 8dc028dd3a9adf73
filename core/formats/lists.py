"""Edge lists and point lists, once the meaning of their columns is known."""

from kmst.core.formats.builder import Builder, check_declared, text_label
from kmst.core.formats.cells import NumberStyle
from kmst.core.formats.columns import EdgeColumns, PointColumns
from kmst.core.formats.rows import Row
from kmst.core.formats.text import at


def read_list(
    rows: list[Row], columns: EdgeColumns | PointColumns, separator: str | None, builder: Builder
) -> None:
    """Add an edge or a point for each row."""
    for row in rows:
        if len(row.cells) > columns.width:
            hint = " A decimal comma needs quotes, or semicolons between cells." if separator == "," else ""
            hint = " A label with spaces needs quotes." if separator == " " else hint
            raise at(row.line, f"The row has {len(row.cells):,} cells, not {columns.width}.{hint}")
    numeric = (columns.cost,) if isinstance(columns, EdgeColumns) else (columns.x, columns.y)
    numbers = (row.cell(column) for column in numeric if column is not None for row in rows)
    builder.parse = NumberStyle(numbers, separator, builder.notes).parse
    if isinstance(columns, EdgeColumns):
        _read_edges(rows, columns, builder)
    else:
        _read_points(rows, columns, builder)


def _read_edges(rows: list[Row], columns: EdgeColumns, builder: Builder) -> None:
    check_declared(None, 0, len(rows))
    for row in rows:
        source, target = row.cell(columns.source), row.cell(columns.target)
        if not source or not target:
            raise at(row.line, f"The edge has no {'target' if source else 'source'}.")
        cost = None if columns.cost is None else row.cell(columns.cost)
        builder.add_edge(text_label(source), text_label(target), cost, row.line)


def _read_points(rows: list[Row], columns: PointColumns, builder: Builder) -> None:
    check_declared(None, len(rows), None)
    for number, row in enumerate(rows, 1):
        label = number if columns.label is None else text_label(row.cell(columns.label))
        x, y = row.cell(columns.x), row.cell(columns.y)
        if label == "" or not x or not y:
            raise at(row.line, f"The point has no {'label' if label == '' else 'y' if x else 'x'}.")
        builder.add_vertex(label, row.line)
        builder.place(label, x, y, row.line)
    builder.join_points()
