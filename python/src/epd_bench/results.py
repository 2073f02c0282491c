"""What the verbs return. The fields are those of `epd --json`."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, Self


@dataclass(frozen=True)
class Record:
    @classmethod
    def from_json(cls, members: Mapping[str, Any]) -> Self:
        """Members that a later `epd` adds are left out."""
        return cls(**{field.name: members[field.name] for field in fields(cls)})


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


@dataclass(frozen=True)
class Vcom(Result):
    vcom_code: int
    vcom_volts: float | None


@dataclass(frozen=True)
class Uploaded(Result):
    lut_bytes: int
    has_trailer: bool
    frames: int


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
