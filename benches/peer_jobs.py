"""Runs one job with another tool, and prints the seconds that it took after its imports.

Usage: peer_jobs.py JOB INPUT. Results go to the current folder.
"""

import importlib
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nibabel
import numpy

Job = Callable[[Any, str], object]


def cells(path: str) -> Any:
    image: Any = nibabel.load(path)
    stored = numpy.asanyarray(image.dataobj)
    return stored.astype("u4") if stored.dtype.kind == "f" else stored


def save(array: Any, name: str = "peer.nii.gz") -> None:
    array = array.view("u1") if array.dtype == bool else array
    make: Any = nibabel.Nifti1Image
    nibabel.save(make(array, numpy.eye(4), dtype=array.dtype), name)


def unsigned(array: Any) -> Any:
    return array.view(f"u{array.itemsize}")


def ink(path: str) -> Any:
    cv2 = importlib.import_module("cv2")
    return (cv2.imread(path, cv2.IMREAD_GRAYSCALE) == 0).view("u1")


def statistics(cc3d: Any, path: str) -> object:
    labels = unsigned(cells(path))
    # cc3d makes a row for every number up to the greatest label.
    if labels.max() >= 1 << 16:
        labels, _ = sys.modules["fastremap"].renumber(labels)
    return cc3d.statistics(labels)


def mesh(zmesh: Any, path: str) -> None:
    mesher = zmesh.Mesher((1, 1, 1))
    mesher.mesh(unsigned(cells(path)), close=True)
    Path("peer.ply").write_bytes(b"".join(mesher.get(label).to_ply() for label in mesher.ids()))


def polygons(features: Any, path: str) -> None:
    mask = ink(path)
    Path("peer.json").write_text(json.dumps(list(features.shapes(mask, mask, connectivity=8))))


# Each job has the modules that it needs, and gets the first of them.
JOBS: dict[str, tuple[list[str], Job]] = {
    "components": (["cc3d"], lambda cc3d, path: save(cc3d.connected_components(cells(path), connectivity=26))),
    "intersect": (["numpy"], lambda _, path: save(cells(path) * (cells(path) != 0))),
    "encode": (["crackle"], lambda crackle, path: crackle.save(unsigned(cells(path)), "peer.ckl.gz")),
    "decode": (["crackle"], lambda crackle, _: save(crackle.load("peer.ckl.gz"))),
    "stats": (["cc3d", "fastremap"], statistics),
    "dilate": (["fastmorph"], lambda fastmorph, path: save(fastmorph.dilate(cells(path), parallel=0))),
    "fill": (["fill_voids"], lambda fill_voids, path: save(fill_voids.fill(cells(path) != 0))),
    "mesh": (["zmesh"], mesh),
    "polygons": (["rasterio.features", "cv2"], polygons),
    "chaincode": (["cv2"], lambda cv2, path: cv2.findContours(ink(path), cv2.RETR_TREE, cv2.CHAIN_APPROX_NONE)),
    # These make inputs.
    "tenfold": (["numpy"], lambda _, path: save(numpy.tile(cells(path), (1, 1, 10)), "tenfold.nii.gz")),
    "noise": (["numpy"], lambda np, _: save(np.random.default_rng(1).integers(0, 4, (200,) * 3, "u1"), "noise.nii.gz")),
}


def main() -> None:
    name, path = sys.argv[1:]
    modules, job = JOBS[name]
    first, *_ = [importlib.import_module(module) for module in modules]
    start = time.perf_counter()
    job(first, path)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main()
