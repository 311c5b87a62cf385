"""The demo: two competing clients and their projects, made through the services that users call, on generated data."""

from apps.portal.demo.cast import open_accounts
from apps.portal.demo.stories import play

__all__ = ["open_accounts", "play"]
