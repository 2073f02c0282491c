"""What the verbs return. The fields are those of `epd --json`."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, Self


@dataclass(frozen=True)
class Record:
    @classmethod
    def from_json(cls, members: Mapping[str, Any]) -> Self:
        """Members that a later `epd` adds are left out, and one that an earlier `epd` lacks keeps its default."""
        names = [known.name for known in fields(cls) if known.name in members or known.default is MISSING]
        return cls(**{name: members[name] for name in names})


@dataclass(frozen=True)
class Panel(Record):
    """What the catalogue or the panel's file says."""

    name: str
    description: str
    width: int
    height: int
    inks: list[str]
    controller: str
    readable: bool
    refreshes: list[str]


@dataclass(frozen=True)
class Result(Record):
    """What every job on a bridge reports."""

    simulated: bool
    port: str
    serial: str | None
    station: str | None
    panel: str | None
    warnings: list[str]


@dataclass(frozen=True)
class Drawn(Result):
    refreshed: bool
    refresh: str | None
    full_because: str | None
    vcom_code: int | None
    own_waveform: bool
    glass: str | None
    """The simulator's PNG, on the host that ran it."""
    glass_png: bytes | None = field(default=None, repr=False)
    """The contents of that PNG, from whichever host it is on."""
    waveform: str | None = None
    """Whose waveform drove the refresh: `otp`, `built-in` or `user`."""
    refresh_ms: int | None = None
    """How long BUSY showed the refresh."""
    celsius: float | None = None
    """The temperature before the refresh, if the sensor was read."""


@dataclass(frozen=True)
class Reset(Result):
    overrides_cleared: bool


@dataclass(frozen=True)
class Status(Result):
    raw: int
    hv_ready: bool
    vci_low: bool
    busy: bool
    chip_id: int | None


@dataclass(frozen=True)
class Otp(Result):
    """Bytes are lower-case hex."""

    family: str
    raw: str
    vcom_code: int | None
    vcom_volts: float | None
    display_mode: str | None
    waveform_version: str | None
    user_id: str | None
    revision: str | None
    programmed: bool | None
    crc: str | None
    lut_bytes: int | None
    controllers: list[str]
    panels: list[str]


@dataclass(frozen=True)
class Temperature(Result):
    celsius: float


@dataclass(frozen=True)
class Identity(Result):
    family: str
    controllers: list[str]
    panels: list[str]
    ram_width: int | None
    width: int | None = None
    """With `height` and `inks`, the glass that the OTP names, if it names one."""
    height: int | None = None
    inks: int | None = None


@dataclass(frozen=True)
class Vcom(Result):
    vcom_code: int
    vcom_volts: float | None


@dataclass(frozen=True)
class Uploaded(Result):
    lut_bytes: int
    has_trailer: bool
    frames: int
    refresh: str | None = None
    """The kind of refresh that it is remembered for."""


@dataclass(frozen=True)
class Dumped(Result):
    celsius: int
    lut: bytes
    """As `epd lut dump` writes it to a .bin file, which `upload_lut` takes."""

    @classmethod
    def from_json(cls, members: Mapping[str, Any]) -> Self:
        return super().from_json({**members, "lut": bytes.fromhex(members["lut"])})


@dataclass(frozen=True)
class Reply:
    command: int
    data: bytes


@dataclass(frozen=True)
class Replies(Result):
    reads: list[Reply]

    @classmethod
    def from_json(cls, members: Mapping[str, Any]) -> Self:
        reads = [Reply(int(read["command"], 16), bytes.fromhex(read["data"])) for read in members["reads"]]
        return super().from_json({**members, "reads": reads})


@dataclass(frozen=True)
class Finding(Record):
    name: str
    result: str
    """`pass`, `fail` or `skipped`."""
    detail: str


@dataclass(frozen=True)
class Check(Result):
    passed: int
    failed: int
    skipped: int
    checks: list[Finding]

    @classmethod
    def from_json(cls, members: Mapping[str, Any]) -> Self:
        findings = [Finding.from_json(finding) for finding in members["checks"]]
        return super().from_json({**members, "checks": findings})
