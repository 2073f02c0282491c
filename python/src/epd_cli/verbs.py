"""The verbs, each as one run of `epd --json`."""

import io
import json
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Protocol, Unpack

from . import options
from .call import Call, name_or_file, words
from .errors import TYPE_BY_KIND, CheckFailed, EpdError, usage
from .options import File
from .process import Outcome
from .results import (
    Check,
    Drawn,
    Dumped,
    Identity,
    Otp,
    Panel,
    Replies,
    Reset,
    Result,
    Status,
    Temperature,
    Uploaded,
    Vcom,
)

# epd waits for up to 180 s for the slowest colour panel, and may first have to queue for its bridge.
DEADLINE = 300.0
WAIT = 60.0

MOST_VOLTS = 4

PNG_MODES = {"1", "L", "LA", "I;16", "P", "RGB", "RGBA"}


class PillowImage(Protocol):
    """What is needed of a Pillow image, which this module does not import."""

    @property
    def mode(self) -> str: ...

    def convert(self, mode: str, /) -> "PillowImage": ...

    def save(self, file: io.BytesIO, kind: str, /) -> None: ...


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

    def _read_file(self, path: str) -> bytes:
        """Reads a file on the host that holds the bridge."""
        return Path(path).read_bytes()

    def draw(self, picture: File | bytes | PillowImage, **flags: Unpack[options.Draw]) -> Drawn:
        """Takes a picture file's path or its bytes, or a Pillow image."""
        if isinstance(picture, str | PathLike):
            return self._drawn(self._job("draw", flags, Path(picture)))
        contents = bytes(picture) if isinstance(picture, bytes | bytearray | memoryview) else as_png(picture)
        return self._drawn(self._job("draw", flags, "-", stdin=contents))

    def label(self, *lines: str, **flags: Unpack[options.Label]) -> Drawn:
        """The first line is the heading."""
        return self._drawn(self._job("label", flags, "-", stdin="\n".join(lines).encode(errors="replace")))

    def clear(self, **flags: Unpack[options.Clear]) -> Drawn:
        return self._drawn(self._job("clear", flags))

    def pattern(self, **flags: Unpack[options.Pattern]) -> Drawn:
        return self._drawn(self._job("pattern", flags))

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
        """Takes volts, or a code such as `"0x3C"` or `sense_vcom().vcom_code`. It applies until `init`."""
        vcom = Vcom.from_json(self._job("set-vcom", flags, vcom_word(volts)))
        self.has_overrides = True
        return vcom

    def upload_lut(self, file: File, **flags: Unpack[options.Upload]) -> Uploaded:
        """It applies until `init`."""
        uploaded = Uploaded.from_json(self._job("lut upload", flags, Path(file)))
        self.has_overrides = True
        return uploaded

    def dump_lut(self, file: File | None = None, **flags: Unpack[options.Dump]) -> Dumped:
        """Reads the factory's waveform, and saves it in `file` on this host if that is given."""
        dumped = Dumped.from_json(self._job("lut dump", flags))
        if file is not None:
            Path(file).write_bytes(dumped.lut)
        return dumped

    def raw(self, script: str | PathLike[str], **flags: Unpack[options.Bench]) -> Replies:
        """Runs a script, given as text or as a file's `Path`."""
        if isinstance(script, str):
            return Replies.from_json(self._job("raw", flags, "-", stdin=script.encode(errors="replace")))
        return Replies.from_json(self._job("raw", flags, Path(script)))

    def check(self, **flags: Unpack[options.Expect]) -> Check:
        """Raises `CheckFailed`, which holds the whole report, if any test fails."""
        return Check.from_json(self._job("check", flags))

    def describe(self, panel: File | None = None) -> Panel:
        """Looks this panel up, or another, and moves no pin."""
        named = panel or self._flags()["panel"]
        if not isinstance(named, str | PathLike):
            raise usage("which panel is it?", "name it in the call, or with `panel` or --epd-panel")
        call = Call(words("panels", {}, [name_or_file(named)]), b"", self.deadline)
        found = members_of(self._run(call))["panels"]
        if len(found) != 1:
            raise usage(f"{named} fits {len(found)} panels", "`epd panels` lists their names")
        return Panel.from_json(found[0])

    def _drawn(self, members: Mapping[str, Any]) -> Drawn:
        glass = members["glass"]
        return Drawn.from_json({**members, "glass_png": self._read_file(glass) if glass else None})

    def _job(self, verb: str, given: Mapping[str, object], *operands: object, stdin: bytes = b"") -> dict[str, Any]:
        flags = {"deadline": self.deadline, "wait": self.wait, **self._flags(), **given}
        deadline = flags.pop("deadline")
        if not isinstance(deadline, int | float) or not 0 < deadline < math.inf:
            raise usage(f"the deadline must be a number of seconds above 0, and is {deadline!r}")
        if names_several(flags.get("device")):
            hint = "make one `Display` or `LocalEpd` for each bridge; they can run in threads"
            raise usage(f"{flags['device']!r} names several bridges, and this drives one", hint)
        for name in flags.keys() & {"vcom", "expect_vcom"}:
            flags[name] = vcom_word(flags[name])
        if isinstance(panel := flags.get("panel"), str | PathLike):
            flags["panel"] = name_or_file(panel)
        if isinstance(lut := flags.get("lut"), str):
            flags["lut"] = Path(lut)
        return members_of(self._run(Call(words(verb, flags, operands), stdin, deadline)))


def as_png(image: PillowImage) -> bytes:
    if not hasattr(image, "convert"):
        raise usage(f"a picture is a path, bytes or a Pillow image, and not {type(image).__name__}")
    file = io.BytesIO()
    (image if image.mode in PNG_MODES else image.convert("RGBA")).save(file, "PNG")
    return file.getvalue()


def names_several(device: object) -> bool:
    return isinstance(device, list | tuple | set) or "," in str(device) or str(device).strip().lower() == "all"


def vcom_word(vcom: object) -> object:
    """VCOM is never above 0 V, and no whole number past 4 is volts without their sign, so that is a register's code."""
    return f"0x{vcom:02X}" if isinstance(vcom, int) and vcom > MOST_VOLTS else vcom


def members_of(outcome: Outcome) -> dict[str, Any]:
    """The JSON of a run that succeeded."""
    # A login script on the exporter may print something first.
    _, brace, rest = outcome.stdout.partition('{\n  "ok"')
    try:
        members: dict[str, Any] = json.loads(brace + rest)
    except ValueError:
        cause = outcome.stderr.strip() or "it printed nothing"
        raise EpdError("other", f"epd gave no result: {cause}", exit_code=outcome.exit_code) from None
    if "results" in members:
        raise usage("EPD_DEVICE or epd.toml names several bridges", "give the one to drive as `device`")
    if not members["ok"]:
        raise failure(members, outcome.exit_code)
    return members


def failure(members: Mapping[str, Any], exit_code: int) -> EpdError:
    told = members["error"]
    is_a_report = "checks" in members and told["kind"] == "check"
    error_type = CheckFailed if is_a_report else TYPE_BY_KIND.get(told["kind"], EpdError)
    error = error_type(told["kind"], told["message"], told["hint"], exit_code)
    if members.get("port"):
        error.job = Result.from_json(members)
    if isinstance(error, CheckFailed):
        error.report = Check.from_json(members)
    return error
