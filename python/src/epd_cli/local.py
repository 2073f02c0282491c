"""A panel on this host."""

import shutil

from . import process
from .call import Call
from .options import File
from .verbs import DEADLINE, WAIT, Epd


def run_here(binary: str, call: Call) -> process.Outcome:
    if shutil.which(binary) is None:
        raise process.not_installed(f"{binary} was not found")
    arguments = [word.text + (str(word.file.absolute()) if word.file else "") for word in call.words]
    return process.run([binary, *arguments], call.stdin, call.deadline)


class LocalEpd(Epd):
    """`device="sim"` is the simulator. What is not given comes from `epd`'s environment and `epd.toml`."""

    def __init__(
        self,
        panel: File | None = None,
        device: str | None = None,
        *,
        binary: str = "epd",
        deadline: float = DEADLINE,
        wait: float = WAIT,
    ) -> None:
        self.panel = panel
        self.device = device
        self.binary = binary
        self.deadline = deadline
        self.wait = wait

    def _flags(self) -> dict[str, object]:
        return {"panel": self.panel, "device": self.device}

    def _run(self, call: Call) -> process.Outcome:
        return run_here(self.binary, call)
