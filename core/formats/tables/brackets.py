"""Tables as Python, NumPy, JSON, MATLAB and R print them: [[0, 7], [7, 0]] or [0 7; 7 0]."""

import json
import re
from collections.abc import Iterator

from kmst.core.errors import InputError
from kmst.core.formats.builder import Builder, check_declared
from kmst.core.formats.tables.cells import Numeric, is_number
from kmst.core.formats.tables.reader import read_table, read_text_table
from kmst.core.formats.tables.rows import Row, Table, make_row
from kmst.core.formats.text import at, count_words, line_at
from kmst.core.graphs.limits import check_items

_TOKEN = re.compile(r"""[\[\]();\n]|"(?:[^"\\\n]++|\\.)*+"?|'[^'\n]*+'?|[^\s,;\[\]()]++""")
# NumPy's np.float64(7.0), and Python's float("inf").
_CALL = re.compile(r"""\b(?:np\.\w++|float)\(["']?+([^()"'\n]*+)["']?\)|\b(?:np|math)\.(?=inf|nan)""")


def read_brackets(text: str, builder: Builder) -> None:
    if text.lstrip().startswith("[,1]"):
        read_text_table(re.sub(r"\[(\d++),\]", r"\1", re.sub(r"\[,(\d++)\]", r"V\1", text)), builder)
        return
    if "[" not in text:
        raise InputError("The file has no table in brackets.")
    check_items(max(text.count(","), count_words(text)) + text.count("[") + text.count("("), "values")
    check_declared(None, 0, max(text.count("]"), text.count(";"), text.count("),")) - 1)
    read_table(Table(list(_rows(_CALL.sub(r"\1", text))), None), builder)


def _rows(text: str) -> Iterator[Row]:
    start = text.find("[")
    line, depth = line_at(text, start), 0
    cells: list[str] = []
    for match in _TOKEN.finditer(text, start):
        token = match[0]
        if token in ("[", "("):
            depth += 1
            if depth > 2:
                raise at(line, "A table has rows of cells; these brackets are nested past that limit.")
        elif token in ("]", ")") or (depth == 1 and token in (";", "\n")):
            if row := make_row(line, cells):
                yield row
            cells = []
            depth -= token in ("]", ")")
            if not depth:
                if "[" in text[match.end() :]:
                    raise at(line, "More brackets follow the table's; save one table to a file.")
                return
        elif token in ("...", "…"):
            raise at(line, "Part of the table was left out when it was printed; save it with numpy.savetxt.")
        elif token != "\n":
            cells.append(_cell(token, line))
        line += token == "\n"
    raise at(line, "A bracket is never closed; the file may be cut off.")


def _cell(token: str, line: int) -> str:
    if token[0] != '"':
        return Numeric(token.removesuffix(".")) if is_number(token) else token.strip("'")
    try:
        return str(json.loads(token))
    except ValueError:
        raise at(line, "A quotation mark or a backslash is misplaced.") from None
