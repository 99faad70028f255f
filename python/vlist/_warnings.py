"""Warnings that point at the user's line."""

import contextlib
import inspect
import warnings
from collections.abc import Iterator


def warn(text: str) -> None:
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").partition(".")[0] == "vlist":
        frame, level = frame.f_back, level + 1
    warnings.warn(text, UserWarning, stacklevel=level)


@contextlib.contextmanager
def leaving_out(words: str) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", f".*{words}")
        yield
