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
VOLUME_JOBS = [
    ("components", "cc3d", "components {} --connectivity 26 -o out.nii.gz"),
    ("intersect", "NumPy", "intersect {} {} -o out.nii.gz"),
    ("encode", "crackle", "encode {} -o out.vl"),
    ("decode", "crackle", "decode out.vl -o out.nii.gz"),
    ("stats", "cc3d", "stats {} -o out.json"),
    ("dilate", "fastmorph", "dilate {} -o out.nii.gz"),
    ("fill", "fill_voids", "fill {} --binary -o out.nii.gz"),
]
MESH_JOB = ("mesh", "zmesh", "boundary {} -o out.ply")
PAGE_JOBS = [
    ("polygons", "rasterio", "boundary {} --invert --connectivity 8 -o out.geojson"),
    ("chaincode", "OpenCV", "chaincode {} --invert --directions 8 -o out.json"),
]
# Larger files make meshes of gigabytes.
MOST_MESHED_BYTES = 2_000_000
# Making the deeper volume takes ten times this much memory.
MOST_TILED_BYTES = 150_000_000


@dataclass(order=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{1000 * self.seconds:,.0f} ms, {self.megabytes:,.0f} MB"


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


def compare(path: Path, jobs: list[tuple[str, str, str]], runs: int) -> None:
    for job, peer, arguments in jobs:
        mine, other = best(ours(arguments, path), theirs(job, path), runs=runs)
        row(path.name.split(".n")[0], job, mine, f"{peer}: {other}", f"{other.seconds / mine.seconds:.1f}")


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
        sizes = []
        table("File", "Job", "vlist", "Peer", "Times faster")
        for path in [*volumes, noise]:
            meshes = [MESH_JOB] if path.stat().st_size <= MOST_MESHED_BYTES else []
            compare(path, VOLUME_JOBS + meshes, options.runs)
            sizes.append((path.name, [Path(file).stat().st_size for file in (path, "peer.ckl.gz", "out.vl")]))
        for path in pages:
            compare(path, PAGE_JOBS, options.runs)

        table("File", "Its bytes", "crackle, gzipped", ".vl")
        for name, counts in sizes:
            row(name, *(f"{count:,}" for count in counts))

        table("`components` of", "With gzip", "Without", "Gzip's share", "Ten times as deep")
        job = "components {} --connectivity 26 --to nii.gz -o /dev/null"
        for path in volumes:
            run_once(ours("decode {} -o bare.nii", path))
            commands = [ours(job + " --threads 1", path), ours(job.replace(".gz", "") + " --threads 1", Path("bare.nii"))]
            if Path("bare.nii").stat().st_size <= MOST_TILED_BYTES:
                run_once(theirs("tenfold", path))
                commands.append(ours(job + " --threads 1", Path("tenfold.nii.gz")))
            zipped, bare, *tenfold = best(*commands, runs=options.runs)
            row(path.name, zipped, bare, f"{1 - bare.seconds / zipped.seconds:.0%}", tenfold[0] if tenfold else "not tried")


if __name__ == "__main__":
    main()
