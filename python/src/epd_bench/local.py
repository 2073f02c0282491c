"""A panel on this host."""

from epd_cli.local import Display, run_here

__all__ = ["LocalEpd", "run_here"]


class LocalEpd(Display):
    """What the `epd` fixture gives where there is no labgrid environment."""
