"""Finds the cost, the coordinates and the name among the attributes of edges and vertices."""

import re
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from kmst.core.errors import InputError
from kmst.core.formats import names
from kmst.core.formats.builder import Builder
from kmst.core.formats.reading import NO_WEIGHT, Offer, Reading
from kmst.core.graphs.numbers import is_numeric, quoted

Fields = Mapping[str, object]
_QUANTITY = re.compile(r"[$€£]? ?\d[\d.,']*+ ?[^\W\d]{0,7}+[$€£]?")


class Link(NamedTuple):
    """An edge as its file gives it."""

    source: Hashable
    target: Hashable
    fields: Fields
    line: int | None = None


class Attributes:
    """Looks up attributes under their usual names."""

    def __init__(self, builder: Builder) -> None:
        self._builder = builder
        # Nearly all the elements of one file have the same attributes.
        self._find = lru_cache(maxsize=64)(names.find)

    def key(self, fields: Fields, usual: Sequence[str]) -> str | None:
        """The attribute with the most preferred of the usual names."""
        return usual[0] if usual[0] in fields else self._find(tuple(fields), usual)

    def describe(self, label: Hashable, fields: Fields, line: int | None = None) -> None:
        """Give a vertex its name and its coordinates, if it has any."""
        if name := self.key(fields, names.NAME):
            self._builder.name(label, fields[name])
        axes = [self.key(fields, usual) for usual in (names.X, names.Y, names.Z)]
        point = fields.get("pos") if None in axes[:2] else [fields[axis] for axis in axes if axis]
        if isinstance(point, list) and len(point) in (2, 3) and None not in point[:2] and "" not in point[:2]:
            self._builder.place(label, point if is_numeric(point[-1]) else point[:2], line)


class Costs:
    """Chooses the attribute that is the cost, once for a whole file, and adds edges by it."""

    def __init__(
        self,
        builder: Builder,
        edges: Sequence[Fields],
        defaults: Fields | None = None,
        usual_only: bool = False,
    ) -> None:
        """`defaults` stand in for attributes that an edge lacks."""
        self._builder, self._defaults = builder, defaults or {}
        self._key = Attributes(builder).key
        counts = Counter(name for fields in edges for name in fields)
        odd = [item for fields in edges for item in fields.items() if not is_numeric(item[1])]
        blanks = Counter(name for name, value in odd if value in (None, ""))
        others = {name: value for name, value in reversed(odd) if value not in (None, "")}
        ends = {names.find(counts, names.SOURCE), names.find(counts, names.TARGET)}
        usual = sorted((name for name in counts if names.plain(name) in names.COST), key=_preference)
        self._kept = {name for name in usual if name != "weight"}
        rest = [
            name for name in counts if name not in ends and name not in usual and blanks[name] < counts[name]
        ]
        numeric = [name for name in rest if name not in others]
        unusual = [name for name in numeric if names.plain(name) not in names.DECORATION]
        # People type a drawing's costs as labels, and often leave some edge without one.
        labels = [name for name in numeric if names.plain(name) == "label"]
        candidates = usual + unusual + labels
        builder.proposal.weights = candidates[:20]

        self._by_edge = False
        if (typed := builder.proposal.given.weight) is not None:
            self.name = self._stated(typed, [*counts, *self._defaults])
        else:
            common = [name for name in unusual if 2 * (counts[name] - blanks[name]) >= len(edges)]
            sole = [] if usual_only or len(unusual) > 1 else common or labels
            self.name = next(iter(usual or sole), None) or names.find(self._defaults, names.COST)
            self._by_edge = (
                len(usual) > 1 and counts[usual[0]] < len(edges) and usual[0] not in self._defaults
            )
            self._note(candidates, is_usual=bool(usual))
            if self.name is None and not usual_only:
                self._note_unusable({name: others[name] for name in rest if name in others})
        builder.proposal.take("weight", self.name or NO_WEIGHT)
        self._kept |= {self.name or "weight"} - {"weight"}

    def add(self, link: Link) -> None:
        fields = link.fields
        name = self._key(fields, names.COST) if self._by_edge else self.name
        value = None if name is None else fields.get(name, self._defaults.get(name))
        if name is not None and name in fields and value in (None, ""):
            value = None if names.plain(name) == "label" else ""
        kept = {own: fields[own] for own in fields if own in self._kept} if self._kept else {}
        if name in self._kept and value is not None:
            kept[name] = value
        try:
            self._builder.add_edge(link.source, link.target, value, link.line, kept)
        except InputError as error:
            raise self._builder.proposal.doubted(error, Reading(weight=NO_WEIGHT)) from None

    def _stated(self, typed: str, known: list[str]) -> str | None:
        if typed == NO_WEIGHT:
            return None
        if (name := names.match(known, typed)) is None:
            listed = ", ".join(map(quoted, known[:8])) or "none"
            raise InputError(f"No edge has the attribute {quoted(typed)}; they have {listed}.")
        return name

    def _note_unusable(self, values: Fields) -> None:
        """Point out what looks like a cost but is none, such as a label "4 km"."""
        for name, value in values.items():
            is_meant = names.plain(name) == "label" or names.plain(name) not in names.DECORATION
            if is_meant and isinstance(value, str) and _QUANTITY.fullmatch(value):
                self._builder.proposal.guess(
                    f"Took no costs from {quoted(name)}, since {quoted(value)} is not a plain number."
                )
                return

    def _note(self, candidates: list[str], is_usual: bool) -> None:
        proposal = self._builder.proposal
        others = [name for name in candidates if name != self.name]
        offers = [Offer(f"take {quoted(name)}", Reading(weight=name)) for name in others[:3]]
        if self._by_edge:
            usual = " or else ".join(
                quoted(name) for name in candidates[:4] if names.plain(name) in names.COST
            )
            proposal.guess(f"Took each edge's cost from {usual}.", *offers)
        elif self.name is None:
            if offers:
                proposal.guess("No attribute has a usual name for a cost.", *offers)
        elif offers or (not is_usual and self.name in candidates):
            unit = None if is_usual else Offer("make every cost 1", Reading(weight=NO_WEIGHT))
            proposal.guess(f"Took the costs from {quoted(self.name)}.", *offers, unit)
        elif names.plain(self.name) != "weight":
            proposal.notes.append(f"Took the costs from {quoted(self.name)}.")


def add_links(builder: Builder, links: Sequence[Link], defaults: Fields | None = None) -> None:
    costs = Costs(builder, [link.fields for link in links], defaults)
    for link in links:
        costs.add(link)


def _preference(name: str) -> tuple[int, bool]:
    return names.COST.index(names.plain(name)), name != "weight"
