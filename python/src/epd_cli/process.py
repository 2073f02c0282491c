"""Runs a command to its deadline, and never leaves `epd` without the chance to put its panel to sleep."""

import subprocess
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from .errors import EpdError, usage

# An idle `epd` stops well within this. One in a refresh is left to finish it, and then ends by itself.
SECONDS_TO_STOP = 1


@dataclass(frozen=True)
class Outcome:
    exit_code: int
    stdout: str
    stderr: str


def past_deadline(seconds: float) -> EpdError:
    hint = "a refresh that has begun still ends in deep sleep; `deadline=` allows more time"
    return EpdError("deadline", f"epd gave no result in {seconds:g} s", hint)


def not_installed(cause: str, exit_code: int | None = None) -> EpdError:
    hint = "install epd on the bridge's host, or give its path under `tools:` or with --epd-binary"
    return EpdError("not-installed", f"epd cannot be started: {cause}", hint, exit_code)


def run(command: Sequence[str], stdin: bytes, deadline: float) -> Outcome:
    if any("\0" in argument for argument in command):
        raise usage("an argument cannot hold a NUL character")
    pipe = subprocess.PIPE
    # In a session of its own, it is out of reach of a SIGKILL to the tests' process group.
    process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True)
    try:
        stdout, stderr = process.communicate(stdin, timeout=deadline)
    except subprocess.TimeoutExpired:
        raise past_deadline(deadline) from None
    finally:
        ask_to_stop(process)
    return Outcome(process.returncode, stdout.decode(errors="replace"), stderr.decode(errors="replace"))


def ask_to_stop(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(SECONDS_TO_STOP)
    for stream in (process.stdin, process.stdout, process.stderr):
        if stream is not None:
            with suppress(BrokenPipeError):
                stream.close()
