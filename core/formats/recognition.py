"""The formats that are read, and how each is told from the others."""

import re
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from kmst.core.formats.benchmarks.counted import is_counted
from kmst.core.formats.benchmarks.metis import is_metis
from kmst.core.formats.builder import Builder
from kmst.core.formats.exchange.adjacency import is_adjlist
from kmst.core.formats.reading import Proposal
from kmst.core.formats.unread import refuse_text

_HEAD = 2**17


class Format(NamedTuple):
    title: str
    reader: str  # module:function, imported when it is needed
    signature: str = ""  # searched for near the start of the text
    fits: Callable[[str, Proposal], bool] | None = None  # with no mark: whether the content bears it out
    suffix: str = ""  # of a format that may show no mark

    def read(self, text: str, builder: Builder) -> None:
        module, function = self.reader.split(":")
        getattr(import_module(f"kmst.core.formats.{module}"), function)(text, builder)


_XML = r"\A(?=<)(?:<\?[^>]*+>\s*+|<!--[\s\S]*?-->\s*+|<!doctype[^>]*+>\s*+)*+"
_TUPLE = r"\([^()\n]*+\)"

# The first that matches decides.
FORMATS = {
    "brackets": Format(
        "a table in brackets",
        "tables.brackets:read_brackets",
        r"\A(?:[\w.]++ *+= *+)?(?:[\w.]++\()?\[\s*+[\[(][^{]*+\Z"  # Python, NumPy and JSON
        r"|\A(?:\w++ *+= *+)?\[[-+\s]*+(?:[\d.]|inf|nan)[^\[\]{}]*+\]?;?\s*+\Z|\A\[,1\]",  # MATLAB, R
    ),
    "json": Format(
        "JSON",
        "exchange.json_shapes:read_json",
        # The last is there to say that JSON takes no comment.
        r"""\A(?:\{\s*+(?:["'}/]|\w+:|\Z)|\[\s*+(?:[\[\]{"]|\Z))|\A/[/*][^\n]*+\s*+(?:\[\s*+)?\{\s*+\"""",
    ),
    "gexf": Format("GEXF", "exchange.gexf:read_gexf", _XML + r"<(?:\w++:)?gexf"),
    "graphml": Format(
        "GraphML", "exchange.graphml:read_graphml", r"\A<(?:\?xml|!--|!doctype|(?:\w++:)?graphml)"
    ),
    "dot": Format(
        "DOT",
        "exchange.dot:read_dot",
        r"\A(?:(?://|#)[^\n]*+\s*+|/\*[\s\S]*?\*/\s*+)*+(?:strict\s++)?(?:di)?graph\b\s*+"
        # Not the first row of a table or an edge list, with a vertex called graph.
        r"""(?:"[^"]*+"|[-\w]++)?\s*+\{(?!'|\}\s*+\w|[^{}"\n]*+\}[ \t]*+[\w{])""",
    ),
    "gml": Format("GML", "exchange.gml:read_gml", r"^[ \t]*+graph\s*+\["),
    "pajek": Format("Pajek", "exchange.pajek:read_pajek", r"^[ \t]*+\*vertices[ \t]++\d++(?!\S)"),
    "mtx": Format("Matrix Market", "benchmarks.matrix_market:read_matrix_market", r"\A%++ ?MatrixMarket\b"),
    "stp": Format(
        "STP",
        "benchmarks.steiner:read_steiner",
        r"\A33D32945|^[ \t]*+section[ \t]++(?:graph|comment)[ \t]*+$",
    ),
    "tsplib": Format(
        "TSPLIB",
        "benchmarks.tsplib:read_tsplib",
        r"^[ \t]*+(?:dimension[ \t:]++\d++[ \t]*+$|type[ \t]*+:[ \t]*+a?tsp\b)"
        r"|^[ \t]*+(?:edge_weight_type|node_coord_section)\b",
    ),
    "tsplib-exact": Format("TSPLIB in exact arithmetic", "benchmarks.tsplib:read_tsplib"),
    "dimacs": Format(
        "DIMACS",
        "benchmarks.dimacs:read_dimacs",
        r"^[ \t]*+p[ \t]++(?:sp|edges?|col|clq|clique|tw|td|ds)[ \t]++\S++[ \t]++\S",
    ),
    "tuwien": Format(
        "TU Wien",
        "benchmarks.tuwien:read_tuwien",
        r"\A\d++[^\S\n]*+\n\s*+\d++(?:[^\S\n]*+\n\s*+\d++(?:[^\S\n]++\S++){3}[^\S\n]*+$|\s*+\Z)",
    ),
    "adjlist": Format(
        "an adjacency list",
        "exchange.adjacency:read_adjlist",
        r"\A#[^\n]*+\n# GMT \w{3} \w{3} [ \d]\d ",
        fits=is_adjlist,
        suffix=".adjlist",
    ),
    "edgelist": Format(
        "a NetworkX edge list",
        "exchange.edgelist:read_edgelist",
        r"""(?:\A(?:#[^\n]*+\s++)*+[^#\n{]++|^(?:[^\s,;{#]++[ \t,;]++){2})"""
        r"""\{(?:'[^\n]*|"\w[^\n]*)?\}[ \t]*+$"""
        rf"|\A(?:#[^\n]*+\s++)*+{_TUPLE}[ \t,;]++{_TUPLE}",
    ),
    "counts": Format("counts, then edges", "benchmarks.counted:read_counted", fits=is_counted),
    "metis": Format("METIS", "benchmarks.metis:read_metis", fits=is_metis, suffix=".metis"),
    "table": Format("a table", "tables.reader:read_text_table"),
}


def recognise(text: str, suffix: str, proposal: Proposal) -> str:
    """The name of a text's format. Raises InputError for one that is known but not read."""
    head = text.lstrip()[:_HEAD]
    if len(head) == _HEAD:
        head = head.rpartition("\n")[0] or head
    given = proposal.given
    is_table = any(option is not None for option in (given.table, given.columns, given.header))
    if not is_table:
        refuse_text(head, suffix)
    for name, known in FORMATS.items():
        if known.signature and re.search(known.signature, head, re.IGNORECASE | re.MULTILINE):
            return name
    unmarked = () if is_table else FORMATS.items()
    fitting = (
        name
        for name, own in unmarked
        if suffix == own.suffix != "" or (own.fits and own.fits(text, proposal))
    )
    return next(fitting, "table")
