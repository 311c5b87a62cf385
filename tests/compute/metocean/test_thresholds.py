import numpy as np
import pytest
from scipy import stats

from compute.metocean.thresholds import Candidate, candidates, choose


@pytest.mark.parametrize("shape", [-0.3, 0.2])
def test_one_true_sample_in_twenty_is_rejected(shape):
    samples = stats.genpareto.rvs(shape, size=(600, 150), random_state=5)
    rejected = np.mean([Candidate.fit(sample, 0).misfit > 1 for sample in samples])
    assert rejected == pytest.approx(0.05, abs=3 * np.sqrt(0.05 * 0.95 / 600))


def test_the_choice_climbs_past_a_body_that_is_not_pareto():
    random = np.random.default_rng(6)
    peaks = random.permutation(np.append(random.uniform(3.8, 4, 400), 4 + random.exponential(1, 120)))
    values = np.zeros(30 * 365)
    values[::21][: peaks.size] = peaks
    times = np.datetime64("1990-01-01", "s") + np.arange(values.size).astype("timedelta64[D]")
    rising = candidates(times, values, 30, 48)
    assert rising[0].threshold < 3.9
    assert choose(rising, 30).threshold == pytest.approx(4, abs=0.1)
