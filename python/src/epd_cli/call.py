"""One run of `epd`, before it is known on which host."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path


@dataclass(frozen=True)
class Word:
    """One argument: text, and after it the path that a file of the client's has on the bridge's host."""

    text: str
    file: Path | None = None


@dataclass(frozen=True)
class Call:
    words: Sequence[Word]
    stdin: bytes
    deadline: float


def word(prefix: str, value: object) -> Word:
    if isinstance(value, PathLike):
        return Word(prefix, Path(value))
    return Word(f"{prefix}{value}")


def words(verb: str, flags: Mapping[str, object], operands: Sequence[object]) -> list[Word]:
    """Values are joined to their flags and operands follow `--`, so that no text can pass for a flag."""
    line = [Word(part) for part in verb.split()] + [Word("--json")]
    for name, value in flags.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            line.append(Word(flag))
        elif value is not False and value is not None:
            line.append(word(f"{flag}=", value))
    return [*line, Word("--"), *(word("", operand) for operand in operands)]


def name_or_file(panel: str | PathLike[str]) -> str | Path:
    """Tells a panel file from a panel's name as `--panel` does."""
    if isinstance(panel, str) and not panel.lower().endswith(".json") and not set(panel) & set("/\\"):
        return panel
    return Path(panel)
