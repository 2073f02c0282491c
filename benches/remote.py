"""What a draw through a labgrid exporter costs over a local one. docs/benchmarks.md gives the method."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from labgrid import Environment
from labgrid.util.ssh import sshmanager

from epd_bench import Epd, LocalEpd

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "python"))

import farm

EPD = ROOT / "target/release/epd"
REFRESH_SECONDS = 0.05
RUNS = 31


def milliseconds(epd: Epd, picture: Path) -> float:
    started = time.perf_counter()
    epd.draw(picture)
    return 1000 * (time.perf_counter() - started)


def compare(local: Epd, remote: Epd, picture: Path) -> None:
    print(f"first draw, which connects: {milliseconds(remote, picture):.0f} ms")
    here, there = [], []
    for _ in range(RUNS):
        here.append(milliseconds(local, picture))
        there.append(milliseconds(remote, picture))
    near, far = statistics.median(here), statistics.median(there)
    print(f"local {near:.0f} ms, remote {far:.0f} ms: {far - near:.0f} ms more")


def main() -> None:
    with farm.running(EPD, refresh_seconds=REFRESH_SECONDS) as running:
        os.environ.update(running.environment, EPD_STATE_DIR=str(running.state))
        running.client("-p", "left", "acquire").check_returncode()
        picture = running.folder / "card.png"
        subprocess.run([EPD, "pattern", "--quiet", "--panel", farm.PANEL, "-o", picture], check=True)
        environment = Environment(str(ROOT / "python/example/env.yaml"))
        try:
            local = LocalEpd(farm.PANEL, f"sim:refresh={REFRESH_SECONDS}", binary=str(EPD))
            compare(local, environment.get_target().get_driver("EpdDriver"), picture)
        finally:
            environment.cleanup()
            sshmanager.close_all()


if __name__ == "__main__":
    main()
