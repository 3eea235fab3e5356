"""Shapes turn plain JSON values into a calculation's exact values, and back."""

from .base import Shape
from .containers import Field, ListShape, OptionalShape, RecordShape
from .profiles import SEGMENT, ProfileShape
from .scalars import BooleanShape, NumberShape, TextShape, TimeShape

__all__ = [
    "SEGMENT",
    "BooleanShape",
    "Field",
    "ListShape",
    "NumberShape",
    "OptionalShape",
    "ProfileShape",
    "RecordShape",
    "Shape",
    "TextShape",
    "TimeShape",
]
