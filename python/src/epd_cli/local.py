"""A panel on this host."""

import shutil
from typing import Any

from . import process
from .call import Call
from .errors import usage
from .options import File
from .verbs import DEADLINE, WAIT, Epd


def run_here(binary: str, call: Call) -> process.Outcome:
    if shutil.which(binary) is None:
        raise process.not_installed(f"{binary} was not found")
    arguments = [word.text + (str(word.file.absolute()) if word.file else "") for word in call.words]
    return process.run([binary, *arguments], call.stdin, call.deadline)


class Display(Epd):
    """`device="sim"` is the simulator. What is not given comes from `epd`'s environment and `epd.toml`."""

    def __init__(
        self,
        panel: File | None = None,
        device: str | None = None,
        *,
        orientation: str | None = None,
        board: str | None = None,
        pins: str | None = None,
        binary: str = "epd",
        deadline: float = DEADLINE,
        wait: float = WAIT,
    ) -> None:
        self.panel = panel
        self.device = device
        self.orientation = orientation
        self.board = board
        self.pins = pins
        self.binary = binary
        self.deadline = deadline
        self.wait = wait

    @property
    def width(self) -> int:
        """With `height`, the size of an upright picture that fills the glass as it hangs."""
        return int(self._config()["width"])

    @property
    def height(self) -> int:
        return int(self._config()["height"])

    @property
    def inks(self) -> list[str]:
        """Their names, which Pillow takes as colours."""
        return list(self._config()["inks"])

    def _config(self) -> dict[str, Any]:
        members = self._job("config", {})
        if members["inks"] is None:
            raise usage("which panel is it?", "give `panel`, or run `epd config --save --panel NAME` once")
        return members

    def _flags(self) -> dict[str, object]:
        mounting = {"orientation": self.orientation, "board": self.board, "pins": self.pins}
        return {"panel": self.panel, "device": self.device, **mounting}

    def _run(self, call: Call) -> process.Outcome:
        return run_here(self.binary, call)
