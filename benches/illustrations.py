"""Writes the pictures in docs/ that epd alone renders."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from tools import EPD, ROOT, photo


def render(output: str, *words: str) -> None:
    subprocess.run([EPD, *words, "--quiet", "-o", output], cwd=ROOT / "docs", check=True)


def main() -> None:
    render("pattern.png", "pattern", "-p", "2in13-rbw")
    render("dashboard.png", "convert", "dashboard.svg", "-p", "4in2-rbw-ssd1683", "--preview")
    label = ["label", "Rack 4", "DUT 0117", "--qr", "https://example.org/117", "--accent"]
    render("label.png", *label, "-p", "2in13-rbw", "--preview")
    # That panel is higher than it is wide, and is read on its side.
    Image.open(ROOT / "docs/label.png").rotate(-90, expand=True).save(ROOT / "docs/label.png")
    with tempfile.TemporaryDirectory() as folder:
        source, panel = Path(folder, "coffee.png"), Path(folder, "small.json")
        photo("coffee.png").save(source)
        panel.write_text('{"extends": "epd7in3e", "width": 400, "height": 300}')
        render("photograph.png", "convert", str(source), "-p", str(panel), "--fit", "cover", "--preview")


if __name__ == "__main__":
    main()
