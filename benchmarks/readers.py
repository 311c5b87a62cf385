"""A 100 MB text series beside weio, and each kind of file at its usual size and at ten times that.

usage: python -m benchmarks.readers
Exits with 1 when a target is missed. It needs Linux, for the peak of resident memory, and 2 GB of temporary disk.
"""

import io
import multiprocessing
import re
import tempfile
import time
import zipfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import trimesh
from weio.fast_output_file import FASTOutputFile, writeBinary

from compute.datasets import archive
from compute.readers import read

CHANNELS = 100
NAMES = ["Time", *(f"Load{number}" for number in range(CHANNELS))]
UNITS = ["(s)", *["(kN-m)"] * CHANNELS]
REPEATS = 3


def text_series(path: Path, megabytes: int, separator: str = "\t") -> int:
    """Writes OpenFAST's layout, and gives the bytes of its array."""
    block = io.StringIO()
    np.savetxt(block, np.random.default_rng(0).normal(0, 1e3, (1000, CHANNELS)), "%10.3E", separator)
    rows = block.getvalue().splitlines()
    steps = megabytes * 10**6 // (len(rows[0]) + 12)
    with path.open("w") as file:
        file.write(f"\nPredictions by OpenFAST\n\n{separator.join(NAMES)}\n{separator.join(UNITS)}\n")
        file.writelines(f"{0.05 * step:10.4f}{separator}{rows[step % 1000]}\n" for step in range(steps))
    return 8 * steps * len(NAMES)


def campaign(path: Path, runs: int) -> None:
    """Ten minutes at 10 Hz in each run."""
    values = np.c_[0.1 * np.arange(6000), np.random.default_rng(0).normal(0, 1e3, (6000, CHANNELS))]
    writeBinary(path, values, NAMES, UNITS)
    content = path.read_bytes()
    with zipfile.ZipFile(path, "w") as file:
        for run in range(runs):
            file.writestr(f"run_{run}.outb", content)


def excitation(path: Path, periods: int) -> None:
    with path.open("w") as file:
        file.write(" WAMIT Numeric Output -- Filename  run.3 \n")
        for period, heading, mode in np.ndindex(periods, 36, 6):
            file.write(f"{2 + period / 10:E} {10 * heading:E} {mode + 1} {5:E} {53.1301:E} {3:E} {4:E}\n")


def mesh(path: Path, faces: int) -> None:
    side = round((faces / 2) ** 0.5)
    trimesh.creation.torus(30, 10, side, side).export(path, "stl")


def own(path: Path) -> None:
    read(path)


def peer(path: Path) -> None:
    FASTOutputFile(str(path))


def upload(path: Path) -> None:
    """All that a worker does with a file."""
    dataset = read(path)
    dataset.summary()
    dataset.figures()
    archive.save(dataset, path.with_suffix(".saved"))
    path.with_suffix(".saved").unlink()


def resident(field: str) -> int:
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def _in_child(job: Callable[[Path], None], path: Path) -> tuple[list[float], int]:
    before, seconds = resident("VmRSS"), []
    for _ in range(REPEATS):
        start = time.perf_counter()
        job(path)
        seconds.append(time.perf_counter() - start)
        if len(seconds) == 1:
            peak = resident("VmHWM") - before
    return seconds, peak


def measure(name: str, job: Callable[[Path], None], path: Path) -> tuple[float, int]:
    """The best time, and how far the first reading raises the resident memory of a new process."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        seconds, peak = pool.submit(_in_child, job, path).result()
    print(f"{name:40}{min(seconds):7.2f} s{peak / 1e6:7.0f} MB   (the first reading: {seconds[0]:.2f} s)", flush=True)
    return min(seconds), peak


def main() -> int:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "run.out"
        text_series(path, 10)
        own(path)  # Compiles the scanner, which an installation does once.
        for name, separator in (("tabs", "\t"), ("spaces", " ")):
            array = text_series(path, 100, separator)
            seconds, peak = measure(f"100 MB of text with {name}, Keelmark", own, path)
            ratio = measure(f"100 MB of text with {name}, weio", peer, path)[0] / seconds
            print(f"  {ratio:.2f} times as fast (target 1), in {peak / array:.2f} times the array (target below 3)")
            met &= ratio >= 1 and peak < 3 * array
        for what, write, usual in [
            ("MB of text", text_series, 10),
            ("runs in a zip", campaign, 20),
            ("periods of WAMIT .3", excitation, 100),
            ("facets of STL", mesh, 50_000),
        ]:
            figures = []
            for size in (usual, 10 * usual):
                write(path, size)
                figures.append(measure(f"{size:,} {what}", upload, path))
            growth = np.divide(figures[1], figures[0])
            print(f"  time × {growth[0]:.1f} and memory × {growth[1]:.1f} (target below 15)")
            met &= growth.max() < 15
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
