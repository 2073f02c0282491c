"""How a call fails."""

from .results import Check, Result


class EpdError(Exception):
    """`kind` is one of `epd`'s, or `deadline`, `connection` or `not-installed` where it gave no answer."""

    def __init__(self, kind: str, message: str, hint: str | None = None, exit_code: int | None = None) -> None:
        super().__init__(kind, message, hint, exit_code)
        self.kind = kind
        self.message = message
        self.hint = hint
        self.exit_code = exit_code
        self.job: Result | None = None
        """The bridge and the panel, if it came as far as choosing them."""

    def __str__(self) -> str:
        origin = "[simulated] " if self.job and self.job.simulated else ""
        code = "" if self.exit_code is None else f", exit {self.exit_code}"
        hint = "" if self.hint is None else f"\nhint: {self.hint}"
        return f"{origin}{self.message} ({self.kind}{code}){hint}"


class UsageError(EpdError):
    """An argument is wrong, or asks for what the panel does not have."""


class InputError(EpdError):
    """A file cannot be read or used."""


class BridgeError(EpdError):
    """The bridge is missing, taken or failing."""


class PanelError(EpdError):
    """The panel does not respond as it should."""


class NoReadsError(EpdError):
    """The panel cannot be read, or is not wired for that."""


class CheckFailed(EpdError):
    """The panel failed a test of `check`."""

    report: Check

    def __str__(self) -> str:
        failures = [f"{finding.name}: {finding.detail}" for finding in self.report.checks if finding.result == "fail"]
        return "\n".join([super().__str__(), *failures])


TYPE_BY_KIND: dict[str, type[EpdError]] = {
    "usage": UsageError,
    "input": InputError,
    "bridge": BridgeError,
    "panel": PanelError,
    "no-reads": NoReadsError,
}


def usage(message: str, hint: str | None = None) -> UsageError:
    return UsageError("usage", message, hint)
