"""The module `epd_cli`."""

import importlib
import os
import subprocess
import sys

import pytest
from PIL import Image

import epd_cli
from conftest import BINARY, ROOT
from epd_cli import Display


def on_sim(panel="2in13-rbw", **settings):
    return Display(panel, "sim:time=virtual", binary=str(BINARY), **settings)


def test_the_size_is_that_of_the_glass_as_it_hangs():
    assert (on_sim().width, on_sim().height, set(on_sim().inks)) == (122, 250, {"black", "white", "red"})
    assert (on_sim(orientation="landscape").width, on_sim(orientation="landscape").height) == (250, 122)


@pytest.mark.parametrize("mode", ["RGB", "P", "CMYK"])
def test_a_pillow_image_is_drawn_upright(mode):
    page = Image.new("RGB", (122, 250), "white")
    page.paste("black", (0, 0, 122, 100))
    drawn = on_sim(orientation="portrait-flipped").draw(page.convert(mode), dither="none")
    glass = Image.open(drawn.glass).convert("L")
    assert (glass.getpixel((60, 10)), glass.getpixel((60, 240))) == (255, 0)


def test_errors_have_the_type_of_their_kind():
    with pytest.raises(epd_cli.UsageError, match="which panel"):
        _ = on_sim(None).width
    with pytest.raises(epd_cli.UsageError, match="Pillow"):
        on_sim().draw(7)
    with pytest.raises(epd_cli.InputError):
        on_sim().draw(b"no picture")
    with pytest.raises(epd_cli.BridgeError):
        Display("2in13-rbw", "99-99", binary=str(BINARY)).clear()
    with pytest.raises(epd_cli.NoReadsError):
        on_sim("1in54-bw").read_otp()


def test_it_imports_with_the_standard_library_alone():
    subprocess.run([sys.executable, "-S", "-c", "import epd_cli"], env={"PYTHONPATH": ROOT / "python/src"}, check=True)


def test_the_modules_of_epd_bench_still_have_their_names():
    for module, name in [("errors", "EpdError"), ("results", "Drawn"), ("verbs", "Epd")]:
        assert getattr(importlib.import_module(f"epd_bench.{module}"), name) is getattr(epd_cli, name)


def test_the_dashboard_draws_with_saved_settings(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", f"{BINARY.parent}{os.pathsep}{os.environ['PATH']}")
    device = f"sim:time=virtual+png={tmp_path}/shown.png"
    subprocess.run(["epd", "config", "--save", "-p2in13-rbw", "-d", device, "--orientation=landscape"], check=True)
    subprocess.run([sys.executable, ROOT / "python/example/dashboard.py"], check=True)
    colours = {colour for _, colour in Image.open("shown.png").convert("RGB").getcolors()}
    assert colours == {(0, 0, 0), (255, 255, 255), (255, 0, 0)}
