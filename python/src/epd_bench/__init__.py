"""E-paper panels in Python tests, through the `epd` command on this host or on a labgrid exporter."""

from epd_cli import (
    Check,
    CheckFailed,
    Drawn,
    Dumped,
    Epd,
    EpdError,
    Finding,
    Identity,
    Otp,
    Panel,
    Replies,
    Reply,
    Reset,
    Result,
    Status,
    Temperature,
    Uploaded,
    Vcom,
)

from .driver import EpdDriver
from .local import LocalEpd

__all__ = [
    "Check",
    "CheckFailed",
    "Drawn",
    "Dumped",
    "Epd",
    "EpdDriver",
    "EpdError",
    "Finding",
    "Identity",
    "LocalEpd",
    "Otp",
    "Panel",
    "Replies",
    "Reply",
    "Reset",
    "Result",
    "Status",
    "Temperature",
    "Uploaded",
    "Vcom",
]
