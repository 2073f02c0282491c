"""Runs `epd` on an exporter. The call's files travel with it, in one archive on standard input."""

import io
import shlex
import tarfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from epd_cli import process
from epd_cli.call import Call
from epd_cli.errors import EpdError

# epd's own limit for a picture on standard input.
LARGEST_FILE = 512 << 20

FILE_FOLLOWS = "epd-file-follows"

SSH_FAILED = 255
TIMED_OUT = 124
NOT_RUNNABLE = (126, 127)

# The shell outlives a signal, and with it `epd`, so that the folder is always removed.
# An archive that is cut short fails, so half a waveform is never used.
SCRIPT = """\
folder=$(mktemp -d) || exit
trap 'rm -rf "$folder"' EXIT
trap : HUP INT PIPE TERM
timeout {deadline} tar -xmof - -C "$folder" && timeout {deadline} {command} <"$folder"/stdin
"""


@dataclass(frozen=True)
class Parcel:
    script: str
    archive: bytes


def read(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            contents = stream.read(LARGEST_FILE + 1)
    except OSError as error:
        raise EpdError("input", f"{file}: {error.strerror}", exit_code=3) from error
    if len(contents) > LARGEST_FILE:
        raise EpdError("input", f"{file}: it is past the limit of {LARGEST_FILE >> 20} MiB", exit_code=3)
    return contents


def archive(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w") as tar:
        for name, contents in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(contents)
            tar.addfile(member, io.BytesIO(contents))
    return packed.getvalue()


def parcel(binary: str, call: Call) -> Parcel:
    files = {"stdin": call.stdin}
    command = [shlex.quote(binary)]
    for number, word in enumerate(call.words):
        if word.file is None:
            command.append(shlex.quote(word.text))
            continue
        # A file keeps its name, because a panel's settings are remembered under it.
        name = f"{number}/{word.file.name}"
        files[name] = read(word.file)
        command.append(f'{shlex.quote(word.text)}"$folder"/{shlex.quote(name)}')
    return Parcel(SCRIPT.format(deadline=f"{call.deadline:f}", command=" ".join(command)), archive(files))


def run_there(wrap_command: Callable[[list[str]], list[str]], binary: str, call: Call) -> process.Outcome:
    """`wrap_command` is the labgrid resource's, which quotes each word for the login shell."""
    packed = parcel(binary, call)
    outcome = process.run(wrap_command(["sh", "-c", packed.script]), packed.archive, call.deadline)
    cause = outcome.stderr.strip()
    if outcome.exit_code == TIMED_OUT:
        raise process.past_deadline(call.deadline)
    if outcome.exit_code in NOT_RUNNABLE:
        raise process.not_installed(cause, outcome.exit_code)
    if outcome.exit_code == SSH_FAILED or outcome.exit_code < 0:
        raise connection_lost(cause or "ssh ended", outcome.exit_code)
    return outcome


def connection_lost(cause: str, exit_code: int | None = None) -> EpdError:
    hint = "a job that had begun still ends in deep sleep, and the next call waits for it"
    return EpdError("connection", f"the connection to the exporter failed: {cause}", hint, exit_code)


def read_there(wrap_command: Callable[[list[str]], list[str]], path: str, deadline: float) -> bytes:
    """A file of the exporter's. A login script may print something first, so a line of its own leads the bytes."""
    script = f"echo; echo {FILE_FOLLOWS}; od -An -v -tx1 <{shlex.quote(path)}"
    outcome = process.run(wrap_command(["sh", "-c", script]), b"", deadline)
    if outcome.exit_code != 0:
        raise connection_lost(outcome.stderr.strip() or f"{path} cannot be read", outcome.exit_code)
    return bytes.fromhex(outcome.stdout.rpartition(FILE_FOLLOWS)[2])
