"""The detail that each dither loses on six photographs. docs/benchmarks.md gives the method."""

from itertools import product

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps
from scipy.ndimage import gaussian_filter
from skimage.color import rgb2xyz, xyz2lab

import colour_tools
from tools import REAL, TOOLS, ink_numbers, photo

PHOTOS = ("astronaut.png", "chelsea.png", "camera.png", "coffee.png", "rocket.jpg", "motorcycle_left.png")


def seen(xyz: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each pixel's L*, a* and b*, once the eye has blurred the light."""
    sharp, soft = (xyz2lab(gaussian_filter(xyz, (sigma, sigma, 0))) for sigma in (1.2, 2.4))
    return np.dstack([sharp[..., :1], soft[..., 1:]]).reshape(-1, 3)


def unexplained(shown: NDArray[np.float64], wanted: NDArray[np.float64]) -> float:
    """The RMS error of the best cubic guess at `wanted` from `shown`."""
    powers = [power for power in product(range(4), repeat=shown.shape[1]) if sum(power) <= 3]
    cubic = np.stack([((shown / 100) ** power).prod(1) for power in powers], axis=1)
    residue = cubic @ np.linalg.lstsq(cubic, wanted)[0] - wanted
    return float(np.sqrt((residue**2).sum(1).mean()))


def detail_lost(source: Image.Image, result: Image.Image, red: bool) -> float:
    """In lightness, and with red also in positive a*."""
    inks = rgb2xyz(REAL) / rgb2xyz(REAL)[1, 1]
    shown, wanted = seen(inks[ink_numbers(result)]), seen(rgb2xyz(np.asarray(source)))
    return unexplained(shown[:, : 1 + red].clip(0), wanted[:, : 1 + red].clip(0))


def colour_lost(source: Image.Image, result: Image.Image, glass: colour_tools.Glass) -> float:
    inks = rgb2xyz(glass.real) / rgb2xyz(glass.real)[1, 1]
    return unexplained(seen(inks[ink_numbers(result, glass.pure)]), seen(rgb2xyz(np.asarray(source))))


def sources(size: tuple[int, int]) -> list[Image.Image]:
    return [ImageOps.fit(photo(file), size, Image.Resampling.LANCZOS) for file in PHOTOS]


def black_and_red() -> None:
    print(f"{'detail lost':36}{'black':>8}{'red':>8}")
    for name, tool in TOOLS.items():
        scores = []
        for size, red in ((400, 300), False), ((122, 250), True):
            scores.append(np.mean([detail_lost(source, tool(source, red), red) for source in sources(size)]))
        print(f"{name:36}{scores[0]:8.2f}{scores[1]:8.2f}")


def many_inks() -> None:
    print(f"\n{'detail lost':36}{'four':>8}{'six':>8}")
    for name, tool in colour_tools.TOOLS.items():
        scores = []
        for glass in colour_tools.FOUR_INKS, colour_tools.SPECTRA:
            scores.append(np.mean([colour_lost(source, tool(source, glass), glass) for source in sources(glass.size)]))
        print(f"{name:36}{scores[0]:8.2f}{scores[1]:8.2f}")


if __name__ == "__main__":
    black_and_red()
    many_inks()
