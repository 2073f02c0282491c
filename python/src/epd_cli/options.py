"""The keywords that the verbs take. Each is the flag of the same name, which `epd VERB --help` explains."""

from os import PathLike
from typing import TypedDict

File = str | PathLike[str]


class Bench(TypedDict, total=False):
    deadline: float
    """The seconds that this call may take in all."""
    orientation: str
    pins: str
    board: str
    bus: str
    clock: str
    sensor: str
    timeout: float
    wait: float


class Drive(Bench, total=False):
    border: str
    temperature: int
    vcom: float | str
    verify: bool


class Upload(Bench, total=False):
    name: str
    rows: str
    force: bool
    refresh: str


class Refresh(Drive, Upload, total=False):
    full_every: int
    if_changed: bool
    lut: File


class Draw(Refresh, total=False):
    fit: str
    anchor: str
    rotate: int | str
    flip: bool | str
    background: str
    dither: str
    brightness: float
    contrast: float
    sharpen: bool | float
    invert: bool
    saturation: float
    red: float
    frame_size: str


class Label(Refresh, total=False):
    plain: bool
    size: int
    align: str
    qr: str
    barcode: str
    symbology: str
    logo: File
    accent: bool
    invert: bool
    font: File
    """A `Path` is a file on this host, and a `str` a family on the bridge's."""
    rotate: int | str
    flip: bool | str


class Clear(Drive, total=False):
    cycles: int


class Pattern(Drive, total=False):
    refresh: str


class Dump(Bench, total=False):
    temperature: int


class ReadOtp(Bench, total=False):
    crc: bool


class Expect(Bench, total=False):
    expect_vcom: float | str
    expect_user_id: str
    expect_text: str
    expect_waveform: str
    expect_crc: str
    strict: bool
    refresh: bool
