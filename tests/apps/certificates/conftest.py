import pytest
from django.utils import timezone


@pytest.fixture
def travel(monkeypatch):
    """Makes another day today. The clock runs on, so that records keep their order."""
    now = timezone.now

    def travel(day):
        shift = day - now().date()
        monkeypatch.setattr(timezone, "now", lambda: now() + shift)

    return travel
