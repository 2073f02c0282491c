"""The verbs, each as one run of `epd --json`."""

import json
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Unpack

from . import options
from .call import Call, name_or_file, words
from .errors import CheckFailed, EpdError
from .options import File
from .process import Outcome
from .results import Check, Drawn, Identity, Otp, Panel, Reset, Result, Status, Temperature, Uploaded, Vcom

# A colour panel refreshes for up to 40 s, and may first have to wait for another such refresh.
DEADLINE = 180.0
WAIT = 60.0


class Epd(ABC):
    """One panel on one bridge. A verb that fails raises `EpdError`."""

    panel: File | None
    """A panel's name, or a panel file on this host."""
    binary: str
    """The `epd` program on the bridge's host."""
    deadline: float
    """The seconds that a call may take."""
    wait: float
    """The seconds that it queues for the bridge, which a job whose client has gone may still hold."""
    has_overrides = False
    """Whether `set_vcom` or `upload_lut` was called since the last `init`."""

    @abstractmethod
    def _flags(self) -> dict[str, object]:
        """The flags that choose the bridge and the panel."""

    @abstractmethod
    def _run(self, call: Call) -> Outcome:
        """Runs `epd` on the host that holds the bridge."""

    def draw(self, picture: File | bytes, **flags: Unpack[options.Draw]) -> Drawn:
        """Takes a picture file's path or its bytes."""
        if isinstance(picture, bytes):
            return Drawn.from_json(self._job("draw", flags, "-", stdin=picture))
        return Drawn.from_json(self._job("draw", flags, Path(picture)))

    def label(self, *lines: str, **flags: Unpack[options.Label]) -> Drawn:
        """The first line is the heading."""
        return Drawn.from_json(self._job("label", flags, "-", stdin="\n".join(lines).encode(errors="replace")))

    def clear(self, **flags: Unpack[options.Clear]) -> Drawn:
        return Drawn.from_json(self._job("clear", flags))

    def pattern(self, **flags: Unpack[options.Pattern]) -> Drawn:
        return Drawn.from_json(self._job("pattern", flags))

    def init(self, **flags: Unpack[options.Bench]) -> Reset:
        """Forgets the remembered VCOM and waveform."""
        reset = Reset.from_json(self._job("init", flags))
        self.has_overrides = False
        return reset

    def read_status(self, **flags: Unpack[options.Bench]) -> Status:
        return Status.from_json(self._job("read-status", flags))

    def read_otp(self, **flags: Unpack[options.ReadOtp]) -> Otp:
        return Otp.from_json(self._job("read-otp", flags))

    def read_temperature(self, **flags: Unpack[options.Bench]) -> Temperature:
        return Temperature.from_json(self._job("read-temperature", flags))

    def identify(self, **flags: Unpack[options.Bench]) -> Identity:
        return Identity.from_json(self._job("identify", flags))

    def sense_vcom(self, **flags: Unpack[options.Bench]) -> Vcom:
        return Vcom.from_json(self._job("sense-vcom", flags))

    def set_vcom(self, volts: float | str, **flags: Unpack[options.Bench]) -> Vcom:
        """Takes volts, or a code such as `"0x3C"`. It applies until `init`."""
        vcom = Vcom.from_json(self._job("set-vcom", flags, volts))
        self.has_overrides = True
        return vcom

    def upload_lut(self, file: File, **flags: Unpack[options.Upload]) -> Uploaded:
        """It applies until `init`."""
        uploaded = Uploaded.from_json(self._job("lut upload", flags, Path(file)))
        self.has_overrides = True
        return uploaded

    def check(self, **flags: Unpack[options.Expect]) -> Check:
        """Raises `CheckFailed`, which holds the whole report, if any test fails."""
        return Check.from_json(self._job("check", flags))

    def describe(self, panel: File | None = None) -> Panel:
        """Looks this panel up, or another, and moves no pin."""
        named = panel or self._flags()["panel"]
        if not isinstance(named, str | PathLike):
            raise EpdError("usage", "which panel is it?", "name it in the call, or with `panel` or --epd-panel")
        call = Call(words("panels", {}, [name_or_file(named)]), b"", self.deadline)
        found = members_of(self._run(call))["panels"]
        if len(found) != 1:
            raise EpdError("usage", f"{named} fits {len(found)} panels", "`epd panels` lists their names")
        return Panel.from_json(found[0])

    def _job(self, verb: str, given: Mapping[str, object], *operands: object, stdin: bytes = b"") -> dict[str, Any]:
        flags = {"deadline": self.deadline, "wait": self.wait, **self._flags(), **given}
        deadline = flags.pop("deadline")
        if not isinstance(deadline, int | float) or not 0 < deadline < math.inf:
            raise EpdError("usage", f"the deadline must be a number of seconds above 0, and is {deadline!r}")
        if isinstance(panel := flags.get("panel"), str | PathLike):
            flags["panel"] = name_or_file(panel)
        if isinstance(lut := flags.get("lut"), str):
            flags["lut"] = Path(lut)
        return members_of(self._run(Call(words(verb, flags, operands), stdin, deadline)))


def members_of(outcome: Outcome) -> dict[str, Any]:
    """The JSON of a run that succeeded."""
    # A login script on the exporter may print something first.
    _, brace, rest = outcome.stdout.partition('{\n  "ok"')
    try:
        members: dict[str, Any] = json.loads(brace + rest)
    except ValueError:
        cause = outcome.stderr.strip() or "it printed nothing"
        raise EpdError("other", f"epd gave no result: {cause}", exit_code=outcome.exit_code) from None
    if not members["ok"]:
        raise failure(members, outcome.exit_code)
    return members


def failure(members: Mapping[str, Any], exit_code: int) -> EpdError:
    told = members["error"]
    error_type = CheckFailed if "checks" in members and told["kind"] == "check" else EpdError
    error = error_type(told["kind"], told["message"], told["hint"], exit_code)
    if members.get("port"):
        error.job = Result.from_json(members)
    if isinstance(error, CheckFailed):
        error.report = Check.from_json(members)
    return error
