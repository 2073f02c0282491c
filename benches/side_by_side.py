"""Writes docs/side-by-side.png: a shaded scene and a label, on red glass, by each tool."""

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from tools import REAL, ROOT, TOOLS, ink_numbers

WIDTH, SCENE, LABEL = 176, 112, 72
SHOWN = ("epd", "Pillow", "ImageMagick", "epaper-dithering, DBS")
WHITE_AS_SEEN = 1.5


def scene() -> Image.Image:
    """A red, a yellow and a blue ball before a warm grey wall."""
    y, x = np.mgrid[: 4 * SCENE, : 4 * WIDTH] / 4
    light = (0.85 - 0.8 * (y / SCENE) ** 1.5)[..., None] * np.array([1.0, 0.93, 0.86])
    balls = (128, 40, 28, (1.0, 0.85, 0.02)), (54, 58, 42, (0.9, 0.03, 0.03)), (126, 82, 23, (0.1, 0.25, 0.9))
    for centre_x, centre_y, radius, colour in balls:
        u, v = (x - centre_x) / radius, (y - centre_y) / radius
        facing = (0.7 * np.sqrt((1 - u * u - v * v).clip(0)) - 0.45 * u - 0.55 * v).clip(0)[..., None]
        light = np.where((u * u + v * v < 1)[..., None], np.array(colour) * (0.02 + facing**2) + facing**50, light)
    return Image.fromarray((255 * light.clip(0, 1) ** (1 / 2.2)).astype(np.uint8)).reduce(4)


def source() -> Image.Image:
    picture = Image.new("RGB", (WIDTH, SCENE + LABEL), "white")
    picture.paste(scene())
    draw, font = ImageDraw.Draw(picture), ImageFont.truetype("DejaVuSans.ttf", 9)
    for line, (ground, ink) in enumerate((("white", "black"), ("white", "#666"), ("#ccc", "black"), ("#26e", "white"))):
        top = SCENE + 18 * line
        draw.rectangle((0, top, WIDTH, top + 17), fill=ground)
        draw.text((4, top + 3), "Shelf 14: 36 boxes, due Friday", font=font, fill=ink)
    return picture


def main() -> None:
    picture, inks = source(), (REAL * WHITE_AS_SEEN).astype(np.uint8)
    columns = {"source": picture} | {
        name: Image.fromarray(inks[ink_numbers(TOOLS[name](picture, True))]) for name in SHOWN
    }
    sheet = Image.new("RGB", (len(columns) * (2 * WIDTH + 8) - 8, 2 * picture.height + 30), "white")
    for number, (name, column) in enumerate(columns.items()):
        left = number * (2 * WIDTH + 8)
        sheet.paste(column.resize((2 * WIDTH, 2 * picture.height), Image.Resampling.NEAREST), (left, 30))
        ImageDraw.Draw(sheet).text((left, 4), name, font=ImageFont.truetype("DejaVuSans.ttf", 18), fill="black")
    sheet.save(ROOT / "docs/side-by-side.png", optimize=True)


if __name__ == "__main__":
    main()
