"""epd and its peers, each as a function from a picture of the panel's size to one in pure inks."""

import json
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import epaper_dithering
import numpy as np
import skimage
from numpy.typing import NDArray
from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
EPD = ROOT / "target/release/epd"
PURE = np.array([(0, 0, 0), (255, 255, 255), (255, 0, 0)], np.uint8)
REAL = np.array([(38, 32, 34), (158, 158, 158), (125, 31, 27)], np.uint8)

Tool = Callable[[Image.Image, bool], Image.Image]


def photo(name: str) -> Image.Image:
    """One of those that ship with scikit-image."""
    return Image.fromarray(np.asarray(Image.open(Path(skimage.__file__).parent / "data" / name).convert("RGB")))


def ink_numbers(result: Image.Image, pure: NDArray[np.uint8] = PURE) -> NDArray[np.intp]:
    return np.asarray((np.asarray(result.convert("RGB"))[..., None, :] == pure).all(-1).argmax(-1))


def swatch(red: bool) -> Image.Image:
    palette = Image.frombytes("P", (2 + red, 1), bytes(range(2 + red)))
    palette.putpalette(PURE[: 2 + red].tobytes())
    return palette


def through_files(picture: Image.Image, red: bool, command: list[str]) -> Image.Image:
    base = "4in2-rbw-ssd1683" if red else "4in2-bw"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        picture.save(folder / "in.png")
        swatch(red).save(folder / "inks.png")
        panel = {"extends": base, "width": picture.width, "height": picture.height}
        (folder / "panel.json").write_text(json.dumps(panel))
        subprocess.run(command, cwd=folder, check=True)
        return Image.open(folder / "out.png").convert("RGB")


def epd(picture: Image.Image, red: bool) -> Image.Image:
    return through_files(picture, red, [str(EPD), "convert", "in.png", "-q", "-p", "panel.json", "-o", "out.png"])


def imagemagick(picture: Image.Image, red: bool) -> Image.Image:
    program, grey = shutil.which("convert-im6") or "magick", [] if red else ["-colorspace", "Gray"]
    remap = ["-dither", "FloydSteinberg", "-remap", "inks.png"]
    return through_files(picture, red, [program, "in.png", *grey, *remap, "out.png"])


def pillow(picture: Image.Image, red: bool) -> Image.Image:
    return picture.quantize(palette=swatch(red)) if red else picture.convert("1")


def opendisplay(picture: Image.Image, red: bool, dbs: bool) -> Image.Image:
    scheme = epaper_dithering.ColorScheme.BWR if red else epaper_dithering.ColorScheme.MONO
    source = picture if red else picture.convert("L").convert("RGB")
    result: Image.Image = epaper_dithering.dither_image(source, scheme, dbs=dbs)
    result.putpalette(PURE.tobytes())
    return result


TOOLS: dict[str, Tool] = {
    "epd": epd,
    "Pillow": pillow,
    "ImageMagick": imagemagick,
    "epaper-dithering": partial(opendisplay, dbs=False),
    "epaper-dithering, DBS": partial(opendisplay, dbs=True),
}
