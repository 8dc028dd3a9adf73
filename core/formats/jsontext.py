"""JSON with exact decimals, bounded nesting and errors that name their line."""

import json
import re
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any, NoReturn

from kmst.core.errors import InputError
from kmst.core.formats.text import at, check_length, line_at
from kmst.core.limits import MAX_NESTING, check_items
from kmst.core.numbers import parse_number

# The closing quote is optional so that a cut-off string is passed once, not once for each quote in it.
_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_TOKEN = re.compile(_STRING + r"|[\[\]{}]|-?(?:Infinity|[0-9][0-9.eE+-]*+)|NaN", re.DOTALL)
_NOT_BRACKETS = bytes(set(range(256)) - set(b'[]{}"'))
_STEP = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_GAP = re.compile(r"[\s,:]*")


def load_json(text: str) -> Any:
    """The value of a JSON text, with its decimals as exact fractions and its whole numbers as ints.

    Raises InputError, naming the line, for bad JSON, NaN, infinity and anything past the limits.
    """
    return load(text, parse_number)


def load(text: str, constant: Callable[[str], object]) -> Any:
    """As load_json, with `constant` giving the values of NaN and Infinity."""
    check_length(len(text))
    check_items(text.count(",") + text.count("[") + text.count("{"), "values")
    _check_nesting(text)

    def convert(parse: Callable[[str], object]) -> Callable[[str], object]:
        def converted(token: str) -> object:
            try:
                return parse(token)
            except InputError as error:
                _refuse_token(text, token, error)

        return converted

    number = convert(parse_number)
    try:
        return json.loads(text, parse_int=number, parse_float=number, parse_constant=convert(constant))
    except json.JSONDecodeError as error:
        if error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated"):
            raise at(error.lineno, "The JSON ends too early; it may be cut off.") from None
        cause = error.msg[0].lower() + error.msg[1:].removesuffix(" at")
        raise at(error.lineno, f"This is not valid JSON: {cause} at column {error.colno}.") from None


def line_of(text: str, path: Sequence[str | int]) -> int:
    """The line on which the value at this path of keys and indices starts, in a valid JSON text."""
    read = json.JSONDecoder().raw_decode

    def skip_gap(position: int) -> int:
        gap = _GAP.match(text, position)
        return gap.end() if gap else position

    position = skip_gap(0)
    for step in path:
        position = skip_gap(position + 1)
        if isinstance(step, int):
            for _ in range(step):
                position = skip_gap(read(text, position)[1])
            continue
        found = position
        while text[position] != "}":  # Of repeated keys, the last counts.
            key, end = read(text, position)
            if key == step:
                found = skip_gap(end)
            position = skip_gap(read(text, skip_gap(end))[1])
        position = found
    return line_at(text, position)


def _refuse_token(text: str, token: str, cause: InputError) -> NoReturn:
    first = next((match.start() for match in _TOKEN.finditer(text) if match[0].startswith(token)), 0)
    raise at(line_at(text, first), cause) from None


def _check_nesting(text: str) -> None:
    """Measure the depth before parsing, since the parser recurses."""
    unescaped = text.encode("utf-8", "replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = unescaped.translate(None, _NOT_BRACKETS).replace(b'""', b"")
    check_items(len(marks) // 2, "values")
    brackets = b"".join(marks.split(b'"')[::2])
    if max(accumulate(map(_STEP.__getitem__, brackets)), default=0) <= MAX_NESTING:
        return
    depth, line = 0, None
    for match in _TOKEN.finditer(text):
        depth += _STEP.get(ord(match[0][0]), 0)
        if depth > MAX_NESTING:
            line = line_at(text, match.start())
            break
    raise at(line, f"The JSON is nested deeper than the limit of {MAX_NESTING} levels.")
