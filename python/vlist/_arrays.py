"""Between NumPy's arrays and native fields."""

import functools
import io
from collections.abc import Iterator, Mapping, Sequence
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
    if dtype.kind not in "biuf":
        raise _no_labels(f"an array of {dtype} holds no labels")
    if not 1 <= len(shape) <= MOST_AXES or not all(1 <= side <= LONGEST_SIDE for side in shape):
        raise Error(f"an array of the shape {shape} is no image; it needs 1 to {MOST_AXES} axes, none empty")


def _no_labels(cause: str) -> Error:
    return Error(f"{cause}; pass a mask such as `array > 0.5`, or integers")


def plain(cells: object) -> NDArray[Any]:
    """Cells that are masked are background."""
    # The first use of `numpy.ma` imports it, which takes as long as reading a small volume.
    if type(cells) is np.ndarray:
        return cells
    return np.ma.filled(cells, 0) if isinstance(cells, np.ma.MaskedArray) else np.asarray(cells)


def integers(part: NDArray[Any]) -> NDArray[Any]:
    """The same labels, in a type and a layout that the native part reads."""
    if part.dtype.kind == "b":
        part = part.view(np.uint8)
    elif part.dtype.kind == "f":
        with np.errstate(invalid="ignore"):
            whole = part.astype(np.int64, order="C")
        if not np.array_equal(whole, part):
            raise _no_labels(
                f"an array of {part.dtype} with values such as {part[whole != part][0]} holds no labels"
            )
        return whole
    is_readable = part.dtype.isnative and part.flags.c_contiguous and part.flags.aligned
    return part if is_readable else part.astype(part.dtype.newbyteorder("="), order="C")


def encode(cells: object, limits: Mapping[str, object]) -> _native.Field:
    array = plain(cells)
    check(array.dtype, array.shape)
    order = order_in_memory(array)
    # The first three axes of a field are space, and only those can change places.
    if order[:-3] != sorted(order)[:-3]:
        order.sort()
    stored = array.transpose(order)
    encoder = _native.Encoder(stored.shape[::-1], limits)
    for part in _parts(stored):
        encoder.push(integers(part).reshape(-1))
    field = _transposed(encoder.finish(array.dtype == bool), np.argsort(order).tolist())
    return (
        field.with_sample_type("f32" if array.itemsize <= 4 else "f64") if array.dtype.kind == "f" else field
    )


def order_in_memory(array: NDArray[Any]) -> list[int]:
    """An order of the axes in which the cells lie end to end, if there is one, and else their own."""
    order = sorted(range(array.ndim), key=lambda axis: -array.strides[axis])
    is_better = not array.flags.c_contiguous and array.transpose(order).flags.c_contiguous
    return order if is_better else list(range(array.ndim))


def _transposed(field: _native.Field, order: Sequence[int]) -> _native.Field:
    """As `numpy.transpose` has it."""
    if list(order) == sorted(order):
        return field
    return field.permuted([len(order) - 1 - axis for axis in reversed(order)])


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
    number = {"b": np.dtype(np.uint8), "f": np.dtype(f"i{max(dtype.itemsize, 4)}")}.get(dtype.kind, dtype)
    cells = np.zeros(field.shape()[::-1], number.newbyteorder("="))
    _native.paint(field, cells.reshape(-1))
    return cells.view(bool) if dtype.kind == "b" else cells.astype(dtype, copy=False)


def decode_like(field: _native.Field, given: NDArray[Any]) -> NDArray[Any]:
    """The cells of a result, in the memory order of the array that it is of."""
    if given.size == 0:
        shape = given.shape if given.ndim == field.dimensions() else (0,) * field.dimensions()
        return np.zeros(shape, dtype_of(field.sample_type()))
    if given.ndim != field.dimensions():
        return (
            decode(field)
            if given.flags.c_contiguous or not given.flags.f_contiguous
            else np.asfortranarray(decode(field))
        )
    order = order_in_memory(given)
    return decode(_transposed(field, order)).transpose(np.argsort(order))


@functools.cache
def dtype_of(sample_type: str) -> np.dtype[Any]:
    kind, bits = sample_type[0], int(sample_type[1:])
    return np.dtype(bool if bits == 1 else f"{kind}{max(bits // 8, 1)}")


def sample_type_of(dtype: Any) -> str:
    known = np.dtype(dtype)
    return "u1" if known.kind == "b" else f"{known.kind}{8 * known.itemsize}"


def in_type(field: _native.Field, dtype: Any) -> _native.Field:
    typed = field.with_sample_type(sample_type_of(dtype))
    if typed.sample_type() != sample_type_of(dtype):
        raise Error(f"the labels do not fit {np.dtype(dtype)}; they need {dtype_of(typed.sample_type())}")
    return typed


def saved(image: NDArray[Any]) -> bytes:
    """An array of any numbers, as an `.npy` file has it. What is masked is NaN."""
    if isinstance(image, np.ma.MaskedArray):
        image = np.ma.filled(image.astype(np.float64), np.nan)
    file = io.BytesIO()
    np.save(file, image.astype(np.float32) if image.dtype == np.float16 else image, allow_pickle=False)
    return file.getvalue()


def column(values: list[Any]) -> NDArray[Any]:
    """A column of a report. Null is NaN."""
    filled = [np.nan if value is None else value for value in values]
    if any(isinstance(value, str | list | tuple) for value in values):
        return np.fromiter(filled, object, len(filled))
    return np.array(filled)
