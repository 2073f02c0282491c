"""E-paper panels from Python, through the `epd` command. It needs nothing but the standard library."""

from .errors import BridgeError, CheckFailed, EpdError, InputError, NoReadsError, PanelError, UsageError
from .local import Display
from .results import (
    Check,
    Drawn,
    Dumped,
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
from .verbs import Epd

__all__ = [
    "BridgeError",
    "Check",
    "CheckFailed",
    "Display",
    "Drawn",
    "Dumped",
    "Epd",
    "EpdError",
    "Finding",
    "Identity",
    "InputError",
    "NoReadsError",
    "Otp",
    "Panel",
    "PanelError",
    "Replies",
    "Reply",
    "Reset",
    "Result",
    "Status",
    "Temperature",
    "Uploaded",
    "UsageError",
    "Vcom",
]
