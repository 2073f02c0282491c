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


class CheckFailed(EpdError):
    """The panel failed a test of `check`."""

    report: Check

    def __str__(self) -> str:
        failures = [f"{finding.name}: {finding.detail}" for finding in self.report.checks if finding.result == "fail"]
        return "\n".join([super().__str__(), *failures])
