"""Contours and return values beside virocon and pyextremes, on dataset A of the environmental contour benchmark.

usage: python -m benchmarks.metocean ecbench_A.txt
Exits with 1 when a speed target is missed.
"""

import argparse
import time
import tracemalloc
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
import virocon
from pyextremes import EVA
from scipy import stats

from compute import checks
from compute.datasets.record import Record
from compute.metocean.conditional_periods import Bins
from compute.metocean.contours import MODELS, reliability_index
from compute.metocean.coverage import Coverage
from compute.metocean.events import storm_peaks
from compute.metocean.return_values import peaks_over_threshold
from compute.readers import read

YEARS, THRESHOLD, RESAMPLES = 50, 3.4, 1000


def own_contour(record: Record) -> str:
    hs, tz = record.variable("hs").values, record.variable("tz").values
    bins = Bins.of(hs, tz)
    assert bins
    heights, periods = MODELS["exponentiated-weibull"].fit(np.sort(hs), bins).contour(reliability_index(YEARS, 1))
    return f"{heights[0]:.3f} m at {periods[0]:.2f} s"


def virocon_contour(record: Record) -> str:
    descriptions, fits, _ = virocon.get_OMAE2020_Hs_Tz()
    model = virocon.GlobalHierarchicalModel(descriptions)
    model.fit(np.column_stack([record.variable("hs").values, record.variable("tz").values]), fits)
    height, period = virocon.IFORMContour(model, virocon.calculate_alpha(1, YEARS), n_points=360).coordinates[0]
    return f"{height:.3f} m at {period:.2f} s"


def own_peaks(record: Record) -> str:
    peaks = storm_peaks(record.times, record.variable("hs").values, THRESHOLD, 48)
    years = Coverage.of(record.times).observed_years
    levels = peaks_over_threshold(peaks, THRESHOLD, years, resamples=RESAMPLES, seed=0)
    return "{:.3f} m ({:.2f} to {:.2f})".format(levels.level(YEARS), *levels.interval(YEARS))


def pyextremes_peaks(record: Record) -> str:
    analysis = EVA(pd.Series(record.variable("hs").values, pd.DatetimeIndex(record.times)))
    analysis.get_extremes("POT", threshold=THRESHOLD, r="48h")
    analysis.fit_model(distribution="genpareto")
    return "{:.3f} m ({:.2f} to {:.2f})".format(*analysis.get_return_value(YEARS, alpha=0.95, n_samples=RESAMPLES))


def whole_check(check: str, record: Record) -> str:
    return f"result of {len(checks.get(check).run({'record': record}, {}).model_dump_json()) / 1000:.0f} kB"


def measure(name: str, job: Callable[[], str], repeats: int) -> float:
    """The best time, after one run for the imports and one for the peak memory of this process."""
    answer = job()
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        seconds.append(time.perf_counter() - start)
    print(f"{name:32}{min(seconds) * 1000:9.1f} ms{peak / 1e6:7.1f} MB   {answer}")
    return min(seconds)


def interval_coverage(shape: float, records: int = 400) -> str:
    """Where the true value lies, for generated records of nine storms a year over ten years."""
    random = np.random.default_rng(0)
    truth = stats.genpareto.isf(1 / (9 * YEARS), shape)
    samples = [stats.genpareto.rvs(shape, size=random.poisson(90), random_state=random) for _ in range(records)]
    fits = [peaks_over_threshold(peaks, 0, 10, resamples=RESAMPLES, seed=0) for peaks in samples]
    lower, upper, profile = np.transpose([[*fit.interval(YEARS), fit.profile_upper(YEARS)] for fit in fits])
    return (
        f"below the bootstrap interval {np.mean(truth < lower):.1%}, above it {np.mean(truth > upper):.1%}, "
        f"above the profile-likelihood bound {np.mean(truth > profile):.1%}"
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    record = read(parser.parse_args().file)
    assert isinstance(record, Record)
    met = True
    for job, own, peer_name, peer, target, repeats in [
        ("contour", own_contour, "virocon", virocon_contour, 3, 15),
        ("peaks over threshold", own_peaks, "pyextremes", pyextremes_peaks, 10, 3),
    ]:
        ours = measure(f"{job}, Keelmark", partial(own, record), repeats)
        ratio = measure(f"{job}, {peer_name}", partial(peer, record), repeats) / ours
        print(f"  {ratio:.1f} times as fast; the target is {target}")
        met &= ratio >= target
    for check in ("metocean.extremes", "metocean.contour"):
        measure(check, partial(whole_check, check, record), 5)
    for shape in (-0.3, 0):
        print(f"true value, shape {shape}: {interval_coverage(shape)}")
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
