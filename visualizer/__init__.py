"""The Dash app, the command line and the notebook's `show`. They show what `kmst.core` recorded."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kmst.visualizer.notebook import show

__all__ = ["show"]


def __getattr__(name: str) -> object:
    """`show` is imported on first use, so that the command starts without it."""
    if name != "show":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from kmst.visualizer.notebook import show

    return show
