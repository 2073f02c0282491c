"""Detail lost, time and memory, beside the peers. docs/benchmarks.md gives the method."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import skimage
from numpy.typing import NDArray
from PIL import Image, ImageOps
from scipy.ndimage import gaussian_filter
from skimage.color import rgb2xyz, xyz2lab

from tools import EPD, REAL, TOOLS, ink_numbers

PHOTOS = ("astronaut.png", "chelsea.png", "camera.png", "coffee.png", "rocket.jpg", "motorcycle_left.png")
PILLOW = "from PIL import Image; p = Image.open('in.jpg'); p.thumbnail((400, 300)); p.convert('1').save('out.png')"


def photo(name: str) -> Image.Image:
    return Image.fromarray(np.asarray(Image.open(Path(skimage.__file__).parent / "data" / name).convert("RGB")))


def seen(xyz: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each pixel's L* and positive a*, once the eye has blurred the light."""
    sharp, soft = (xyz2lab(gaussian_filter(xyz, (sigma, sigma, 0))) for sigma in (1.2, 2.4))
    return np.stack([sharp[..., 0].ravel(), soft[..., 1].ravel().clip(0)], axis=1)


def detail_lost(source: Image.Image, result: Image.Image, red: bool) -> float:
    inks = rgb2xyz(REAL) / rgb2xyz(REAL)[1, 1]
    light, redness = seen(inks[ink_numbers(result)]).T / 100
    cubic = np.stack([light**i * redness**j for i in range(4) for j in range(4 - i if red else 1)], axis=1)
    wanted = seen(rgb2xyz(np.asarray(source)))[:, : 1 + red]
    residue = cubic @ np.linalg.lstsq(cubic, wanted)[0] - wanted
    return float(np.sqrt((residue**2).sum(1).mean()))


def detail() -> None:
    print(f"{'detail lost':24}{'black':>8}{'red':>8}")
    panels = ((400, 300), False), ((122, 250), True)
    for name, tool in TOOLS.items():
        scores = []
        for size, red in panels:
            sources = [ImageOps.fit(photo(file), size, Image.Resampling.LANCZOS) for file in PHOTOS]
            scores.append(np.mean([detail_lost(source, tool(source, red), red) for source in sources]))
        print(f"{name:24}{scores[0]:8.2f}{scores[1]:8.2f}")


def run(command: list[str], folder: str) -> tuple[float, float]:
    started = time.perf_counter()
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], cwd=folder, capture_output=True, check=True)
    return 1000 * (time.perf_counter() - started), int(done.stderr.split()[-1]) / 1024


def speed() -> None:
    commands = {
        "epd": [str(EPD), "convert", "in.jpg", "-p", "4in2-bw", "-o", "out.png"],
        "Pillow": [sys.executable, "-c", PILLOW],
        "libvips, no dither": ["vipsthumbnail", "in.jpg", "-s", "400x300", "-o", "out.png"],
    }
    grain = np.random.default_rng(0).normal(0, 4, (3000, 4000, 1))
    phone = (np.asarray(photo("astronaut.png").resize((4000, 3000))) + grain).clip(0, 255).astype(np.uint8)
    with tempfile.TemporaryDirectory() as folder:
        Image.fromarray(phone).save(f"{folder}/in.jpg", quality=92)
        rounds = [{name: run(command, folder) for name, command in commands.items()} for _ in range(15)]
    print(f"\n{'12 MP JPEG to 400x300':24}{'ms':>8}{'MB':>8}")
    for name in commands:
        milliseconds, megabytes = min(figures[name] for figures in rounds)
        print(f"{name:24}{milliseconds:8.0f}{megabytes:8.0f}")


if __name__ == "__main__":
    detail()
    speed()
