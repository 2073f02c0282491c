"""The pytest plug-in, which gives the `epd` fixture."""

import os
import warnings
from collections.abc import Callable, Iterator

import pytest
from labgrid.exceptions import NoDriverFoundError

from epd_cli import Epd, EpdError, Result

from .driver import EpdDriver
from .local import LocalEpd

UNKNOWN = "unknown"
# These are for the tests to find, with `check`. A missing bridge or a wrong name is an error of the bench.
PANELS_OWN_FAULTS = ("panel", "no-reads", "check")
SIMULATED = pytest.StashKey[bool]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("epd")
    group.addoption("--epd-panel", metavar="NAME", help="the panel's name, or a panel file")
    group.addoption(
        "--epd-device", metavar="DEVICE", help="a bridge, a channel or a spidev node of this host, or `sim`"
    )
    group.addoption("--epd-binary", metavar="PATH", help="the epd program on the bridge's host")


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("epd_device") and has_labgrid_environment(config):
        raise pytest.UsageError("--epd-device and a labgrid environment both name a bridge; give one of them")


def pytest_terminal_summary(terminalreporter: pytest.TerminalReporter, config: pytest.Config) -> None:
    if config.stash.get(SIMULATED, False):
        terminalreporter.write_line("epd: the panel was simulated", yellow=True)


def has_labgrid_environment(config: pytest.Config) -> bool:
    return bool(config.getoption("lg_env", None) or os.environ.get("LG_ENV"))


def of_target(request: pytest.FixtureRequest) -> EpdDriver:
    target = request.getfixturevalue("target")
    driver: EpdDriver
    try:
        driver = target.get_driver(EpdDriver, activate=False)
    except NoDriverFoundError:
        driver = EpdDriver(target, None)
    target.activate(driver)
    return driver


def catalogued_controller(epd: Epd, job: Result) -> str:
    try:
        return epd.describe(epd.panel or job.panel).controller
    except EpdError as error:
        if error.kind != "usage":
            raise
        return UNKNOWN


def properties(epd: Epd) -> dict[str, object]:
    """What the panel says of itself. One that does not name its controller has the catalogue's."""
    otp = None
    job: Result
    try:
        job = otp = epd.read_otp()
    except EpdError as error:
        if error.kind not in PANELS_OWN_FAULTS or error.job is None:
            raise
        job = error.job
    return {
        "epd_simulated": job.simulated,
        "epd_port": job.port,
        "epd_panel": job.panel or UNKNOWN,
        "epd_controller": " or ".join(otp.controllers) if otp and otp.controllers else catalogued_controller(epd, job),
        "epd_user_id": otp.user_id if otp and otp.user_id else UNKNOWN,
        "epd_vcom": otp.vcom_volts if otp and otp.vcom_volts is not None else UNKNOWN,
    }


def forget_overrides(epd: Epd) -> bool:
    """Says whether there were any. `init` forgets them before it touches the panel, so a dead one loses them too."""
    try:
        return epd.init().overrides_cleared
    except EpdError as error:
        if error.kind not in PANELS_OWN_FAULTS:
            raise
        epd.has_overrides = False
        return False


@pytest.fixture(scope="session")
def epd_session(request: pytest.FixtureRequest, record_testsuite_property: Callable[[str, object], None]) -> Epd:
    """The panel of `epd`, for fixtures of a wider scope."""
    config = request.config
    epd = of_target(request) if has_labgrid_environment(config) else LocalEpd(device=config.getoption("epd_device"))
    epd.panel = config.getoption("epd_panel") or epd.panel
    epd.binary = config.getoption("epd_binary") or epd.binary
    found = properties(epd)
    if found["epd_panel"] != UNKNOWN and forget_overrides(epd):
        message = "epd: an earlier run left a VCOM or a waveform on this bridge, which is now forgotten"
        warnings.warn(pytest.PytestWarning(message), stacklevel=1)
    config.stash[SIMULATED] = bool(found["epd_simulated"])
    for name, value in found.items():
        record_testsuite_property(name, value)
    return epd


@pytest.fixture
def epd(epd_session: Epd) -> Iterator[Epd]:
    """The labgrid target's panel, or else one on this host. A VCOM or waveform that the test sets ends with it."""
    yield epd_session
    if epd_session.has_overrides:
        forget_overrides(epd_session)
