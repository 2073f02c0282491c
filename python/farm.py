#!/usr/bin/env python3
"""Runs a command against a farm on loopback: labgrid's coordinator, two exporters and an sshd.

The places are `left` and `right`, each with a simulated 2in13-rbw. Only what this starts is stopped.
"""

import argparse
import getpass
import os
import re
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

PANEL = "2in13-rbw"
SECONDS_TO_START = 60


@dataclass(frozen=True)
class Place:
    name: str
    exporter: str
    number: int


PLACES = [Place("left", "rack-a", 1), Place("right", "rack-b", 2)]


def wait_until(is_so: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + SECONDS_TO_START
    while not is_so():
        if time.monotonic() > deadline:
            raise TimeoutError(f"no {what} in {SECONDS_TO_START} s")
        time.sleep(0.02)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def program(name: str) -> str:
    found = shutil.which(
        name, path=os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"], "/usr/sbin"])
    )
    if found is None:
        raise SystemExit(f"{name} is not installed")
    return found


def write_script(path: Path, command: list[str]) -> None:
    path.write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n')
    path.chmod(0o755)


def stop(process: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGTERM)
    try:
        process.wait(10)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


class Farm:
    """`environment` is what a client needs. `state` and `temporary` are the exporters' folders."""

    def __init__(self, folder: Path, started: ExitStack) -> None:
        self.folder, self.started = folder, started
        self.state, self.temporary = folder / "state", folder / "tmp"
        for name in ("client-bin", "exporter-bin", "home", "state", "tmp"):
            (folder / name).mkdir()
        path = [str(folder / "client-bin"), str(Path(sys.executable).parent), os.environ["PATH"]]
        self.environment = {"PATH": os.pathsep.join(path)}

    def start(self, name: str, command: list[str], ready: str) -> re.Match[str]:
        """Starts a server, and waits until it has printed that it is ready."""
        log = self.folder / f"{name}.log"
        environment = os.environ | {"PYTHONUNBUFFERED": "1"}
        with log.open("wb") as output:
            process = subprocess.Popen(
                command,
                cwd=self.folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        self.started.callback(stop, process)
        wait_until(lambda: process.poll() is not None or re.search(ready, log.read_text()), name)
        found = re.search(ready, log.read_text())
        if found is None:
            raise RuntimeError(f"{name} did not start:\n{log.read_text()}")
        return found

    def client(self, *words: str, user: str | None = None) -> subprocess.CompletedProcess[str]:
        environment = os.environ | self.environment | ({"LG_USERNAME": user} if user else {})
        command = [program("labgrid-client"), *words]
        return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60, check=False)

    def start_sshd(self, epd: Path) -> None:
        folder, port = self.folder, free_port()
        for key in ("host", "user"):
            subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder / key], check=True)
        if os.geteuid() == 0:
            Path("/run/sshd").mkdir(exist_ok=True)
        write_script(folder / "exporter-bin/epd", [str(epd)])
        (folder / "sshd_config").write_text(f"""
            ListenAddress 127.0.0.1:{port}
            HostKey "{folder}/host"
            AuthorizedKeysFile "{folder}/user.pub"
            PidFile none
            StrictModes no
            UsePAM no
            PasswordAuthentication no
            KbdInteractiveAuthentication no
            SetEnv "HOME={folder}/home" "PATH={folder}/exporter-bin:/usr/bin:/bin" \
                "EPD_STATE_DIR={self.state}" "TMPDIR={self.temporary}"
        """)
        (folder / "known_hosts").write_text("farm " + (folder / "host.pub").read_text())
        (folder / "ssh_config").write_text(f"""
            Host *
            HostName 127.0.0.1
            Port {port}
            User {getpass.getuser()}
            HostKeyAlias farm
            IdentityFile "{folder}/user"
            IdentitiesOnly yes
            UserKnownHostsFile "{folder}/known_hosts"
        """)
        # labgrid gives ssh no port, user or key.
        write_script(folder / "client-bin/ssh", [program("ssh"), "-F", f"{folder}/ssh_config"])
        self.start("sshd", [program("sshd"), "-D", "-e", "-f", f"{folder}/sshd_config"], "Server listening")

    def start_coordinator(self) -> None:
        listening = self.start(
            "coordinator", [program("labgrid-coordinator"), "-l", "127.0.0.1:0"], r"listening on .*:(\d+)\n"
        )
        self.environment["LG_COORDINATOR"] = f"127.0.0.1:{listening[1]}"

    def start_exporter(self, place: Place, resource: str, prefix: list[str]) -> None:
        rack = place.exporter
        (self.folder / f"{rack}.yaml").write_text(f"{place.name}:\n  {resource}\n")
        exporter = [program("labgrid-exporter"), "-c", self.environment["LG_COORDINATOR"], "-n", rack]
        self.start(rack, [*prefix, *exporter, "--hostname", rack, f"{rack}.yaml"], "Exporter ready")
        for words in (["create"], ["add-match", f"{rack}/{place.name}/*"], ["set-tags", f"panel={PANEL}"]):
            self.client("-p", place.name, *words).check_returncode()

    def export_simulator(self, place: Place, refresh_seconds: float) -> None:
        where = f"host: {place.exporter}, path: 'sim-{place.number}:refresh={refresh_seconds}'"
        ids = "busnum: 0, devnum: 0, vendor_id: 0x0403, model_id: 0x6014"
        self.start_exporter(place, f"NetworkUSBDebugger: {{{where}, {ids}}}", [])

    def export_usb_port(self, place: Place) -> None:
        port = f"1-{place.number}"
        facts = ["SUBSYSTEM=usb", "DEVTYPE=usb_device", "BUSNUM=001", f"DEVNUM={place.number + 1:03}"]
        facts += ["ID_VENDOR_ID=0403", "ID_MODEL_ID=6014"]
        device = self.folder / f"{port}.umockdev"
        lines = [f"P: /devices/pci0000:00/0000:00:14.0/usb1/{port}", *(f"E: {fact}" for fact in facts)]
        device.write_text("\n".join(lines) + "\n")
        prefix = [program("umockdev-run"), "-d", str(device), "--"]
        self.start_exporter(place, f"USBDebugger: {{match: {{sys_name: '{port}'}}}}", prefix)


@contextmanager
def running(epd: Path, *, refresh_seconds: float = 0.3, usb: bool = False) -> Iterator[Farm]:
    with tempfile.TemporaryDirectory(prefix="farm-") as folder, ExitStack() as started:
        farm = Farm(Path(folder), started)
        farm.start_sshd(epd.resolve(strict=True))
        farm.start_coordinator()
        for place in PLACES:
            if usb:
                farm.export_usb_port(place)
            else:
                farm.export_simulator(place, refresh_seconds)
        yield farm


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--epd", type=Path, default=shutil.which("epd"), help="the exporters' epd")
    parser.add_argument("--usb", action="store_true", help="export the USB ports 1-1 and 1-2, through umockdev")
    parser.add_argument("command", nargs="*", default=[os.environ.get("SHELL", "sh")], help="a shell by default")
    given = parser.parse_args()
    if given.epd is None or not given.epd.is_file():
        parser.error("epd was not found; give its path with --epd")
    for ending in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, lambda number, _: sys.exit(128 + number))
    with running(given.epd, usb=given.usb) as farm:
        print(f"farm: the places left and right are at {farm.environment['LG_COORDINATOR']}", file=sys.stderr)
        return subprocess.run(given.command, env=os.environ | farm.environment, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
