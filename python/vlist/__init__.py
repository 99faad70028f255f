"""Exact, fast work on masks and label volumes.

Each function takes a NumPy array of booleans or integers, or a `Field`, which holds only the boundaries of
its labels and is what `read` gives. The options are those of the `vlist` command, as keywords.

Every tuple with an entry for each axis is in the order of an array's indices, so x is last. For an array
from nibabel, pass its `.T`.

>>> import vlist
>>> vlist.components([[1, 0, 1], [1, 0, 0]])
array([[1, 0, 2],
       [1, 0, 0]])
"""

from ._field import Field, read
from ._native import VERSION as __version__
from ._native import Error
from ._operations import close, components, dilate, erode, fill, open, relabel
from ._options import Options
from ._reports import boundary, compare, contacts, match, stats

__all__ = [
    "Error",
    "Field",
    "Options",
    "__version__",
    "boundary",
    "close",
    "compare",
    "components",
    "contacts",
    "dilate",
    "erode",
    "fill",
    "match",
    "open",
    "read",
    "relabel",
    "stats",
]
