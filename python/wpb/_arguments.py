"""Turns what people pass, NumPy's and Sage's values included, into what the core takes."""

import operator
import os
from collections.abc import Iterable
from typing import Any, SupportsIndex, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Point = str | SupportsIndex | ArrayLike
Path = str | os.PathLike[str]
Slices = Iterable[SupportsIndex] | SupportsIndex | None
Names = Iterable[str] | str


def whole(value: SupportsIndex, name: str, least: int = 0, bits: int = 31) -> int:
    """The value as an int that fits the core's type. The core checks its real range."""
    number = operator.index(value)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    if number >> bits:
        raise ValueError(f"{name} is too large: it must be below 2^{bits}")
    return number


def variables(n: SupportsIndex | None) -> int:
    return 0 if n is None else whole(n, "n", least=1)


def seed_of(seed: SupportsIndex) -> int:
    return whole(seed, "the seed", bits=64)


def slice_list(slices: Slices) -> list[int]:
    """Empty for None, which leaves the choice to the core."""
    if slices is None:
        return []
    chosen = [
        whole(k, "a slice's k") for k in (slices if isinstance(slices, Iterable) else [slices])
    ]
    if not chosen:
        raise ValueError("the list of slices is empty; None asks for all")
    return chosen


def name_list(names: Names) -> list[str]:
    return [name.strip() for name in names.split(",")] if isinstance(names, str) else list(names)


def option_text(value: object) -> str:
    """A construction's option as the command takes it."""
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(option_text, value))
    return "true" if value is True else str(value)


def bits_of(values: NDArray[Any], what: str, signs: bool = False) -> NDArray[Any]:
    """The values as 0 and 1. With `signs`, an array of 1 and -1 is read as (-1)^f."""
    if values.dtype == bool or (values.dtype == np.uint8 and values.max(initial=0) <= 1):
        return values
    ones: NDArray[Any] = values == 1
    wrong = ~(ones | (values == 0))
    if not wrong.any():
        return ones
    if signs and (ones | (values == -1)).all():
        return ~ones
    place = np.argwhere(wrong)[0].tolist()
    allowed = "0 and 1, or else 1 and -1" if signs else "0 and 1"
    raise ValueError(f"{what} holds {allowed}, but this has {values.item(*place)!r} at {place}")


def packed(tables: ArrayLike, dimensions: int) -> tuple[NDArray[np.uint8], int]:
    """One truth table or an array of them as packed rows, and their number of variables."""
    values = np.asarray(tables)
    if values.ndim != dimensions:
        wanted = "a string or a flat list of values" if dimensions == 1 else "a table in each row"
        raise ValueError(
            f"expected {wanted}, not a {type(tables).__name__} of shape {values.shape}"
        )
    length = values.shape[-1]
    n = max(1, length.bit_length() - 1)
    if length != 1 << n:
        raise ValueError(
            f"a truth table has 2^n values, such as {1 << n} or {2 << n}, not {length}"
        )
    bits = np.atleast_2d(bits_of(values, "a truth table", signs=True))
    return np.ascontiguousarray(np.packbits(bits, axis=1, bitorder="little")), n


def point_text(point: Point, n: int) -> str:
    if isinstance(point, str):
        return point
    if isinstance(point, SupportsIndex) and np.ndim(point) == 0:  # type: ignore[arg-type]
        return f"{whole(point, 'the index of a point', bits=n):0{n}b}"[::-1]
    values = np.asarray(point)
    if values.ndim != 1:
        raise ValueError(f"a point is a flat list of coordinates, not of shape {values.shape}")
    return (bits_of(values, "a point").astype(np.uint8) + ord("0")).tobytes().decode()


class WriteOptions(TypedDict, total=False):
    msb_first: bool
    modulus: int
    normal: int
    beta: int
    c_name: str


def write_options(
    format: str,
    msb_first: bool = False,
    modulus: int = 0,
    normal: int = 0,
    beta: int = 0,
    c_name: str = "wpb_f",
) -> _core.WriteOptions:
    field = _core.TraceField(
        whole(modulus, "modulus"), whole(normal, "normal"), whole(beta, "beta")
    )
    return _core.WriteOptions(format, bool(msb_first), field, c_name)
