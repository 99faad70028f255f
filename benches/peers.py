"""Times vlist beside its peers on a folder of label volumes (.nii.gz) and scanned pages (.png), as Markdown.

Each job goes from file to file, and the best of a few runs counts. A peer is not charged for starting Python.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
VLIST = HERE.parent / "target" / "release" / "vlist"

# A job's name, its peer, and vlist's arguments.
Job = tuple[str, str, str]

VOLUME_JOBS = [
    ("components", "cc3d", "components {} --connectivity 26 -o out.nii.gz"),
    ("intersect", "NumPy", "intersect {} {} -o out.nii.gz"),
    ("encode", "crackle", "encode {} -o out.vl"),
    ("decode", "crackle", "decode out.vl -o out.nii.gz"),
    ("stats", "cc3d", "stats {} -o out.json"),
    ("dilate", "fastmorph", "dilate {} -o out.nii.gz"),
    ("fill", "fill_voids", "fill {} --binary -o out.nii.gz"),
    ("contacts", "cc3d", "contacts {} -o out.json"),
    ("components in Zarr", "zarr, cc3d", "components in.zarr --connectivity 26 -o out.zarr"),
]
SMALL_VOLUME_JOBS = [
    ("erode by a ball", "edt", "erode {} --element ball --radius 10 -o out.nii.gz"),
    ("distances", "surface-distance", "compare {} guess.nii.gz --distances -o out.json"),
    ("resample", "SimpleITK", "resample {} --spacing 0.7 -o out.nii.gz"),
    ("mesh", "zmesh", "boundary {} -o out.ply"),
    ("smoothed mesh", "VTK", "boundary {} --smooth 20 -o out.ply"),
    ("vote of three", "SimpleITK", "vote {} guess.nii.gz guess.nii.gz -o out.nii.gz"),
    ("centerline", "scikit-image", "centerline {} --binary -o out.nii.gz"),
]
PAGE_JOBS = [
    ("polygons", "rasterio", "boundary {} --invert --connectivity 8 -o out.geojson"),
    ("chaincode", "OpenCV", "chaincode {} --invert --directions 8 -o out.json"),
    ("sieve", "GDAL", "sieve {} --invert --min-size 50 -o out.png"),
]
LAYOUT_JOBS = [("xor", "KLayout", "xor {} moved.json -o out.json")]
# Larger files make meshes of gigabytes, and keep the other peers for many minutes.
SMALL_BYTES = 2_000_000


@dataclass(order=True)
class Cost:
    seconds: float
    megabytes: float


def run_once(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        printed = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    return Cost(float(printed or seconds), usage.ru_maxrss / 1024)


def best(*commands: list[str], runs: int) -> list[Cost]:
    """The commands take turns, so that a busy moment slows them all."""
    rounds = [[run_once(command) for command in commands] for _ in range(runs)]
    return [min(costs) for costs in zip(*rounds)]


def ours(arguments: str, path: Path) -> list[str]:
    return [str(VLIST), "--quiet", *(str(path) if word == "{}" else word for word in arguments.split())]


def theirs(job: str, path: Path) -> list[str]:
    return [sys.executable, str(HERE / "peer_jobs.py"), job, str(path)]


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def table(*names: str) -> None:
    print()
    row(*names)
    row(*["---"] * len(names))


def compare(path: Path, jobs: list[Job], runs: int) -> dict[Job, str]:
    """For each job vlist's time, how many times faster that is, and its share of the peer's memory."""
    cells = {}
    for job in jobs:
        name, _, arguments = job
        mine, other = best(ours(arguments, path), theirs(name, path), runs=runs)
        speed = other.seconds / mine.seconds
        cells[job] = f"{1000 * mine.seconds:,.0f} ms, **{speed:.1f}×**, {mine.megabytes / other.megabytes:.0%}"
    return cells


def compare_volume(path: Path, runs: int) -> dict[Job, str]:
    run_once(ours("decode {} -o in.zarr", path))
    run_once(ours("dilate {} -o guess.nii.gz", path))
    return compare(path, VOLUME_JOBS + (SMALL_VOLUME_JOBS if path.stat().st_size <= SMALL_BYTES else []), runs)


def print_costs(jobs: list[Job], files: dict[str, dict[Job, str]]) -> None:
    table("Job", "Peer", *files)
    for job in jobs:
        row(*job[:2], *(cells.get(job, "") for cells in files.values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    volumes, pages = (sorted(options.folder.resolve().glob(pattern)) for pattern in ("*.nii.gz", "*.png"))
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=HERE, check=True)

    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        noise = Path("noise.nii.gz")
        run_once(theirs("noise", noise))
        costs = {}
        sizes = {}
        for path in [*volumes, noise]:
            name = path.name.removesuffix(".nii.gz")
            costs[name] = compare_volume(path, options.runs)
            sizes[name] = [Path(file).stat().st_size for file in (path, "peer.ckl.gz", "out.vl")]
        print_costs(VOLUME_JOBS + SMALL_VOLUME_JOBS, costs)
        print_costs(PAGE_JOBS, {path.stem: compare(path, PAGE_JOBS, options.runs) for path in pages})
        wires = Path("wires.json")
        run_once(theirs("wires", wires))
        print_costs(LAYOUT_JOBS, {wires.stem: compare(wires, LAYOUT_JOBS, options.runs)})
        table("Bytes", *sizes)
        for place, form in enumerate([".nii.gz", "crackle, gzipped", ".vl"]):
            row(form, *(f"{counts[place]:,}" for counts in sizes.values()))


if __name__ == "__main__":
    main()
