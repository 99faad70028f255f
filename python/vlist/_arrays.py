"""Between NumPy's arrays and native fields."""

import io
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._native import Error

PART_CELLS = 1 << 22
"""An array is read so many cells at a time. That bounds any copy, and the wait after Ctrl-C."""

MOST_AXES = 8
LONGEST_SIDE = 2**31 - 1


def check(dtype: np.dtype[Any], shape: tuple[int, ...]) -> None:
    if dtype.kind not in "biu":
        raise Error(f"an array of {dtype} holds no labels; pass a mask such as `array > 0.5`, or integers")
    if not 1 <= len(shape) <= MOST_AXES or not all(1 <= side <= LONGEST_SIDE for side in shape):
        raise Error(
            f"an array of the shape {shape} makes no field; it needs 1 to {MOST_AXES} axes, and cells"
        )


def encode(cells: object, limits: Mapping[str, object]) -> _native.Field:
    array = (
        np.ma.filled(cells, 0)
        if isinstance(cells, np.ndarray) and hasattr(cells, "mask")
        else np.asarray(cells)
    )
    check(array.dtype, array.shape)
    order = _order_in_memory(array)
    stored = array.transpose(order)
    encoder = _native.Encoder(stored.shape[::-1], limits)
    number = np.dtype(np.uint8) if array.dtype == bool else array.dtype.newbyteorder("=")
    for part in _parts(stored.view(np.uint8) if array.dtype == bool else stored):
        encoder.push(np.require(part, number, ["C", "A"]).reshape(-1))
    last = array.ndim - 1
    return encoder.finish(
        [last - order.index(last - axis) for axis in range(array.ndim)], array.dtype == bool
    )


def _order_in_memory(array: NDArray[Any]) -> list[int]:
    """An order of the axes in which the cells lie end to end, if there is one, to be read in place."""
    order = sorted(range(array.ndim), key=lambda axis: -array.strides[axis])
    # The first three axes of a field are space, and only those can change places.
    keeps_kinds = all(axis == place for place, axis in enumerate(order[:-3]))
    is_better = keeps_kinds and not array.flags.c_contiguous and array.transpose(order).flags.c_contiguous
    return order if is_better else list(range(array.ndim))


def _parts(array: NDArray[Any]) -> Iterator[NDArray[Any]]:
    section = array.size // len(array)
    if section > PART_CELLS:
        for inner in array:
            yield from _parts(inner)
    else:
        step = PART_CELLS // section
        for start in range(0, len(array), step):
            yield array[start : start + step]


def decode(field: _native.Field, dtype: np.dtype[Any] | None = None) -> NDArray[Any]:
    """The cells, in the field's own type unless another that holds them is given."""
    dtype = dtype_of(field.sample_type()) if dtype is None else dtype
    number = {"b": np.dtype(np.uint8), "f": np.dtype(f"i{dtype.itemsize}")}.get(dtype.kind, dtype)
    cells = np.zeros(field.shape()[::-1], number)
    _native.paint(field, cells.reshape(-1))
    return cells.view(bool) if dtype.kind == "b" else cells.astype(dtype, copy=False)


def dtype_of(sample_type: str) -> np.dtype[Any]:
    kind, bits = sample_type[0], int(sample_type[1:])
    return np.dtype(bool if bits == 1 else f"{kind}{max(bits // 8, 1)}")


def sample_type_of(dtype: Any) -> str:
    known = np.dtype(dtype)
    return "u1" if known.kind == "b" else f"{known.kind}{8 * known.itemsize}"


def saved(image: object) -> bytes:
    """An array of any numbers, as an `.npy` file has it."""
    array = np.asarray(image)
    file = io.BytesIO()
    np.save(file, array.astype(np.float32) if array.dtype == np.float16 else array, allow_pickle=False)
    return file.getvalue()
