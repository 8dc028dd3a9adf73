"""A lesson's Markdown, as data from which the page builds elements. No HTML is ever made of it.

A node is text, `{"tag", "children"}` (a link also has "href"), `{"math", "block"}`, or a figure that the page
takes from the run: `{"figure", "vertices", "line"}`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.front_matter import front_matter_plugin

Node = str | dict[str, Any]
ReadFigure = Callable[[str, int], Node]  # from what stands between {{ and }}, and its line

_FIGURE = re.compile(r"\{\{([^\n]{1,500}?)\}\}")


def _figure(state: StateInline, silent: bool) -> bool:
    found = _FIGURE.match(state.src, state.pos, state.posMax)
    if found and not silent:
        token = state.push("figure", "", 0)
        token.content, token.meta = found[1], {"down": state.src.count("\n", 0, state.pos)}
    if found:
        state.pos = found.end()
    return bool(found)


def parse(text: str) -> list[SyntaxTreeNode]:
    """The blocks of a Markdown text."""
    parser = MarkdownIt("commonmark", {"html": False}).use(front_matter_plugin)
    parser.use(
        dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True
    )
    parser.inline.ruler.before("escape", "figure", _figure)
    return SyntaxTreeNode(parser.parse(text)).children


def line_of(block: SyntaxTreeNode) -> int:
    return block.map[0] + 1 if block.map else 1


def plain(node: SyntaxTreeNode) -> str:
    """A heading's words, without its markup."""
    if node.type == "figure":
        return f"{{{{{node.content}}}}}"
    return "".join(map(plain, node.children)) if node.children else node.content


def nodes(blocks: Iterable[SyntaxTreeNode], figure: ReadFigure, line: int = 1) -> list[Node]:
    return [
        node for block in blocks for node in _convert(block, figure, line_of(block) if block.map else line)
    ]


def _convert(node: SyntaxTreeNode, figure: ReadFigure, line: int) -> list[Node]:
    match node.type:
        case "text":
            return [node.content]
        case "softbreak":
            return [" "]
        case "figure":
            return [figure(node.content, line + node.meta["down"])]
        case "math_inline" | "math_inline_double" | "math_block":
            return [{"math": node.content, "block": node.type != "math_inline"}]
        case "code_inline" | "code_block" | "fence":
            return [{"tag": "code" if node.type == "code_inline" else "pre", "children": [node.content]}]
        case "image":
            return [f"![{node.content}]({node.attrs['src']})"]
    children = nodes(node.children, figure, line)
    if node.type == "link":
        href = str(node.attrs["href"])
        on_the_web = re.match("https?://", href, re.IGNORECASE)
        return (
            [{"tag": "a", "href": href, "children": children}]
            if on_the_web
            else ["[", *children, f"]({href})"]
        )
    if node.type == "inline" or node.hidden:
        return children
    return [{"tag": "h3" if node.type == "heading" else node.tag, "children": children}]


def escaped(text: str) -> str:
    """Markdown that reads as this text, on one line."""
    marked = re.sub(r"[\\`*_\[\]<>&$#~]|\{(?=\{)|^[-+=]", r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^(\d+)([.)])", r"\1\\\2", marked)
