"""Distances on the Earth, taken as a sphere of its mean radius."""

from collections.abc import Sequence
from math import asin, cos, radians, sin, sqrt

from kmst.core.graphs.numbers import Number

RADIUS = 6371.0088  # km
Angles = tuple[float, float]


def is_on_globe(point: Sequence[Number]) -> bool:
    """Whether a point can be a longitude and a latitude, in degrees."""
    return -180 <= point[0] <= 360 and -90 <= point[1] <= 90


def angles(point: Sequence[Number]) -> Angles:
    return radians(point[0]), radians(point[1])


def kilometres(a: Angles, b: Angles) -> float:
    """Along the great circle, by the haversine formula."""
    haversine = sin((b[1] - a[1]) / 2) ** 2 + cos(a[1]) * cos(b[1]) * sin((b[0] - a[0]) / 2) ** 2
    return 2 * RADIUS * asin(min(1.0, sqrt(haversine)))
