"""Runs each command on an ordinary input and on one ten times as large, in each way that its work can grow.

Usage: scaling.py [VLIST] [WORD ..]. Words pick the jobs whose lines have them all. It prints how many times the processor
time grew, and ends with status 1 if that is over 20 for any job. It needs nothing but Python and a Unix.
"""

import array
import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

# Ten times the work may cost a logarithm and the caches on top.
MOST_GROWTH = 20
# Added to both times, so that a job too quick to measure does not fail.
GRAIN = 0.01

Maker = Callable[[int], None]


def save_boxes(name: str, boxes: Iterable[tuple[list[int], list[int], int]]) -> None:
    listed = [{"min": low, "max": high, "label": label} for low, high, label in boxes]
    Path(name).write_text(json.dumps({"boxes": listed}))


def save_npy(name: str, shape: tuple[int, ...], cells: "array.array[int]") -> None:
    header = f"{{'descr': '<u4', 'fortran_order': False, 'shape': {shape}}}".ljust(117) + "\n"
    Path(name).write_bytes(b"\x93NUMPY\x01\x00\x76\x00" + header.encode() + cells.tobytes())


def discs(width: int, height: int, pitch: int, label: Callable[[int], int]) -> "array.array[int]":
    """Rows of discs, which `label` gets the numbers of."""
    cells = array.array("I", bytes(4 * width * height))
    radius = 0.4 * pitch
    for y in range(height):
        reach = round(max(0.0, radius**2 - (y % pitch - pitch / 2) ** 2) ** 0.5)
        for column in range(width // pitch):
            start = y * width + column * pitch + pitch // 2 - reach
            cells[start : start + 2 * reach] = array.array("I", [label(y // pitch * width + column)]) * (2 * reach)
    return cells


def picture(size: int) -> None:
    save_npy("a", (600 * size, 1200), discs(1200, 600 * size, 20, lambda number: 1 + number % 7))


def volume(size: int) -> None:
    sections = array.array("I")
    for z in range(20 * size):
        sections += discs(120, 120, 15 + z % 5, lambda number: 1 + number % 7)
    save_npy("a", (20 * size, 120, 120), sections)


def labels(size: int) -> None:
    save_npy("a", (120 * size, 3000), discs(3000, 120 * size, 6, lambda number: 1 + number))


def bars(size: int) -> None:
    count = 4000 * size
    corners = [(0, 0, 1), (2, 0, -1), (0, count, -1), (2, count, 1)]
    vertices = [[4 * i + x, i + y, weight] for i in range(count) for x, y, weight in corners]
    Path("a").write_text(json.dumps({"vertices": vertices}))


def levels(size: int) -> None:
    count = 2000 * size
    save_boxes("a", (([4 * i, i, 2 * (i % 3)], [4 * i + 2, i + count, 2 * (i % 3) + 3], 1 + i % 2) for i in range(count)))


def diagonal(size: int) -> None:
    save_boxes("a", (([i, i], [i + 1, i + 1], 1) for i in range(3000 * size)))


def comb(size: int) -> None:
    teeth = [([2 * i, 1, 0], [2 * i + 1, 9, 1], 1) for i in range(5000 * size)]
    save_boxes("a", [([0, 0, 0], [10000 * size, 1, 1], 1), *teeth])


def squares(size: int) -> None:
    save_boxes("a", (([3 * (i % 50), 3 * (i // 50)], [3 * (i % 50) + 2, 3 * (i // 50) + 2], 1) for i in range(1500 * size)))


def polygons(size: int) -> None:
    chance = random.Random(1)
    features = []
    for number in range(5000 * size):
        x, y = chance.uniform(0, 1000), chance.uniform(0, 1000 * size)
        ring = [[x, y], [x + 20, y + 5], [x + 8, y + 22], [x, y]]
        geometry = {"type": "Polygon", "coordinates": [ring]}
        features.append({"type": "Feature", "properties": {"label": 1 + number}, "geometry": geometry})
    Path("a").write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def files(size: int) -> None:
    Path("in").mkdir()
    for i in range(100 * size):
        save_boxes(f"in/{i}.json", (([9 * i + x, x], [9 * i + x + 1, 40], 1) for x in range(8)))


def one_picture(_: int) -> None:
    picture(2)


ON_ANY_FIELD = [
    "encode a", "decode a --to nii.gz", "info a", "union a a", "xor a a", "add a a", "components a --table t.csv", "fill a",
    "relabel a --compact", "crop a", "dilate a", "erode a", "open a", "close a", "close a --element ball --radius 3",
    "skeleton a", "stats a", "stats a --morphometry --intensity a", "compare a a", "compare a a --distances", "match a a", "contacts a",
    "resample a --spacing 0.7", "boxes a", "transform a --rotate 30", "transform a --flip x", "render a",
    "select a --off-border --where 'cells>9'", "sieve a --min-size 30", "smooth a", "smooth a --element ball --radius 2", "vote a a a",
    "vote a a a --staple", "grow a a --without 1-3@1", "split a", "stitch a", "resample a --spacing 0.7 --method linear",
    "resample a --spacing 2.5 --method mode",
]  # fmt: skip
ON_PICTURES = ["boundary a", "boundary a --simplify 1", "boundary a --to coco", "chaincode a", "mpp a", "boxes a --tree"]
# What grows, how the input is made, and the commands. RADIUS is ten times the size.
JOBS: list[tuple[str, Maker, list[str]]] = [
    ("cells, 2-D", picture, ON_ANY_FIELD + ON_PICTURES),
    ("cells, 3-D", volume, [*ON_ANY_FIELD, "boundary a --to ply", "boundary a --to ply --smooth 2", "boundary a"]),
    ("labels", labels, ON_ANY_FIELD + ON_PICTURES),
    ("radius", one_picture, [f"{command} a --element {element} --radius RADIUS"
                             for command in ("dilate", "erode", "close") for element in ("box", "diamond", "ball")]),
    ("bars", bars, ["encode a", "add a a", "transform a --scale 2", "transform a --permute y,x", "probe a 5,7",
                    "xor a a", "relabel a --map 1=2", "info a"]),
    ("levels", levels, ["encode a", "union a a", "relabel a --map 1=2", "transform a --flip y", "info a"]),
    ("thin shape", diagonal, ["transform a --rotate 30"]),
    ("teeth", comb, ["boundary a --to ply", "boundary a"]),
    ("convex cells", squares, ["poly from a", "poly diff a a", "poly intersect a a", "poly boundary a"]),
    ("polygons", polygons, [f"encode a --overlap {rule}" for rule in ("first", "smallest", "layers")]),
    ("files", files, ["union in/*", "add in/*", "stats in/*", "encode in/* -o 'out/{name}.vl'"]),
]  # fmt: skip


def processor_time(vlist: str, line: str) -> float:
    process = subprocess.Popen(f"exec '{vlist}' --quiet {line}", shell=True, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    return float("inf") if status else usage.ru_utime + usage.ru_stime


def times(vlist: str, make: Maker, lines: list[str], size: int) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        make(size)
        return [processor_time(vlist, line.replace("RADIUS", str(10 * size))) for line in lines]


def main() -> int:
    vlist = str(Path(sys.argv[1] if sys.argv[1:] else "target/release/vlist").resolve())
    all_grow_well = True
    for what, make, lines in JOBS:
        chosen = [line for line in lines if all(word in f"{what} {line}" for word in sys.argv[2:])]
        if not chosen:
            continue
        for line, small, large in zip(chosen, times(vlist, make, chosen, 1), times(vlist, make, chosen, 10)):
            growth = (large + GRAIN) / (small + GRAIN)
            grows_well = growth <= MOST_GROWTH
            all_grow_well &= grows_well
            print(f"{what:13} {line:46} {small:6.2f} s {large:6.2f} s {growth:5.1f}x{'' if grows_well else '  too fast'}", flush=True)
    return 0 if all_grow_well else 1


if __name__ == "__main__":
    sys.exit(main())
