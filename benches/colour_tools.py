"""epd and its peers on glass with four and six inks, all told of the inks in the panel's file."""

import io
import json
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import epaper_dithering
import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageColor

from tools import EPD, ROOT

# In the order that epaper-dithering expects.
PURE = {"black": "#000", "white": "#fff", "yellow": "#ff0", "red": "#f00", "blue": "#00f", "green": "#0f0"}


@dataclass(frozen=True)
class Glass:
    panel: str
    size: tuple[int, int]
    names: list[str]
    pure: NDArray[np.uint8]
    real: NDArray[np.uint8]


def glass_of(panel: str) -> Glass:
    file = json.loads((ROOT / f"panels/{panel}.json").read_text())
    names = [name for name in PURE if name in file["inks"]]
    pure = np.array([ImageColor.getrgb(PURE[name]) for name in names], np.uint8)
    real = np.array([ImageColor.getrgb(file["inks"][name]) for name in names], np.uint8)
    return Glass(panel, (file["width"], file["height"]), names, pure, real)


FOUR_INKS = glass_of("2in13-rybw-jd79661")
SPECTRA = glass_of("7in3-spectra6")


def epd(picture: Image.Image, glass: Glass) -> Image.Image:
    file = io.BytesIO()
    picture.save(file, "PPM")
    command = [str(EPD), "convert", "-", "--quiet", "--panel", glass.panel, "-o", "-"]
    return Image.open(io.BytesIO(subprocess.check_output(command, input=file.getvalue())))


def pillow(picture: Image.Image, glass: Glass) -> Image.Image:
    swatch = Image.new("P", (1, 1))
    swatch.putpalette(glass.pure.tobytes())
    return picture.quantize(palette=swatch)


def opendisplay(picture: Image.Image, glass: Glass, measured: bool, dbs: bool) -> Image.Image:
    colours = map(tuple, (glass.real if measured else glass.pure).tolist())
    palette = epaper_dithering.ColorPalette(colors=dict(zip(glass.names, colours, strict=True)), accent="red")
    mapping: dict[str, Any] = {"tone": "auto", "gamut": "auto"} if measured else {}
    result: Image.Image = epaper_dithering.dither_image(picture, palette, dbs=dbs, **mapping)
    result.putpalette(glass.pure.tobytes())
    return result


TOOLS: dict[str, Callable[[Image.Image, Glass], Image.Image]] = {
    "epd": epd,
    "Pillow": pillow,
    "epaper-dithering": partial(opendisplay, measured=False, dbs=False),
    "epaper-dithering, DBS": partial(opendisplay, measured=False, dbs=True),
    "epaper-dithering, real inks": partial(opendisplay, measured=True, dbs=False),
    "epaper-dithering, real inks, DBS": partial(opendisplay, measured=True, dbs=True),
}
