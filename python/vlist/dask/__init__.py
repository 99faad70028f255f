"""vlist on Dask arrays, with Dask's own graph and scheduler.

Each function gives what its namesake gives on one machine, and takes `each`. No task holds more than a
few chunks. Between tasks travel only the chunks' outermost cells, and tables of numbers.
"""

from ._components import components
from ._measures import field, stats
from ._morphology import close, dilate, erode, open, smooth
from ._scores import compare, match
from ._stores import write

__all__ = [
    "close",
    "compare",
    "components",
    "dilate",
    "erode",
    "field",
    "match",
    "open",
    "smooth",
    "stats",
    "write",
]
