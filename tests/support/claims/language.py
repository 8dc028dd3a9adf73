"""In a pattern, # is a number, @ a set, % a name, & a list or phrase, and [...] is optional."""

import re
from copy import copy
from fractions import Fraction

CLAIMS = []
SLOTS = {
    "#": r"(\d+(?:[/.]\d+)?)",
    "@": r"(\{[^}]*\})",
    "%": r"([^\s,.:{]+)",
    "&": r"((?:\{[^}]*\}|\d\.\d|[^.{])+?)",
    "[": "(?:",
    "]": ")?",
    " ": r"\s",
}


def claim(pattern):
    """The check gets the place and each slot's value, or None for one left out, and returns the truth."""
    source = "".join(SLOTS.get(letter) or re.escape(letter) for letter in pattern)
    source = source.replace("vertices", "vert(?:ex|ices)")
    numbers = [letter == "#" for letter in pattern if letter in "#@%&"]

    def register(holds):
        CLAIMS.append((pattern, (re.compile(rf"{source}(?:\s+|$)", re.IGNORECASE), numbers, holds)))
        return holds

    return register


def check(text, place):
    """Read the text as claims, the longest first, and return their patterns."""
    rest, made = text.strip(), []
    while rest:
        found = [(match, pattern, rule) for pattern, rule in CLAIMS if (match := rule[0].match(rest))]
        assert found, f"No claim reads {rest!r}, in {text!r}"
        match, pattern, (_, numbers, holds) = max(found, key=lambda entry: entry[0].end())
        values = [
            Fraction(v) if number and v else v for v, number in zip(match.groups(), numbers, strict=True)
        ]
        assert holds(place, *values), f"False: {match[0]!r}, in {text!r}"
        made.append(pattern)
        rest = rest[match.end() :]
        if also := vars(place).pop("also", None):  # what follows is said of the other pane too
            other = copy(place)
            other.run, other.index = also
            check(rest, other)
    return made


def listed(text):
    """A list's items, and how many more it leaves out."""
    items = re.split(r"(?:, | and )(?![^{]*\})", text)
    more = re.fullmatch(r"(\d+) more", items[-1])
    return (items[:-1], int(more[1])) if more else (items, 0)


def lists(text, names):
    items, more = listed(text)
    return set(items) <= set(names) and len(set(items)) + more == len(names)
