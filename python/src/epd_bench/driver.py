"""The labgrid driver."""

from pathlib import Path
from typing import Any, ClassVar

import attr
from labgrid.driver import Driver, ExecutionError
from labgrid.factory import target_factory
from labgrid.resource.common import NetworkResource
from labgrid.resource.remote import NetworkUSBDebugger
from labgrid.resource.udev import USBDebugger
from labgrid.util.ssh import sshmanager

from epd_cli.call import Call, name_or_file
from epd_cli.local import run_here
from epd_cli.options import File
from epd_cli.process import Outcome
from epd_cli.verbs import DEADLINE, WAIT, Epd

from .remote import connection_lost, read_there, run_there

FTDI = 0x0403
FT232H = 0x6014


def other_debuggers(resources: list[Any], wants_channel: bool) -> list[Any]:
    """labgrid's `USBDebugger` also matches J-Links and ST-Links, and an FT2232H may be a JTAG probe or the bridge.

    One that is unplugged has no vendor, and may be ours.
    """
    debuggers = [resource for resource in resources if isinstance(resource, USBDebugger | NetworkUSBDebugger)]
    possible = [debugger for debugger in debuggers if debugger.vendor_id in (FTDI, None)]
    fitting = [debugger for debugger in possible if (debugger.model_id != FT232H) == wants_channel]
    return [debugger for debugger in debuggers if debugger not in (fitting or possible)]


@target_factory.reg_driver
@attr.s(eq=False)
class EpdDriver(Driver, Epd):
    """The panel on a target's FT232H, or with `channel` on channel A or B of its FT2232H or FT4232H.

    Without `panel`, it is the place's `panel` tag, or else what the exporter's `epd.toml` has for that bridge.
    The verbs are no labgrid steps, because those are not safe in threads.
    """

    bindings: ClassVar = {"bridge": {"USBDebugger", "NetworkUSBDebugger"}}
    bridge: Any

    panel: File | None = attr.ib(default=None)
    pins: str | None = attr.ib(default=None)
    bus: str | None = attr.ib(default=None)
    clock: str | None = attr.ib(default=None)
    sensor: str | None = attr.ib(default=None)
    deadline: float = attr.ib(default=DEADLINE, converter=float)
    wait: float = attr.ib(default=WAIT, converter=float)
    channel: str | None = attr.ib(default=None)

    def __attrs_post_init__(self) -> None:
        # labgrid binds as a driver is made, and only by class, so other debuggers are out of its sight meanwhile.
        target = self.target
        target.update_resources()
        resources = target.resources
        others = other_debuggers(resources, wants_channel=bool(self.channel))
        target.resources = [resource for resource in resources if resource not in others]
        try:
            super().__attrs_post_init__()
        finally:
            target.resources = resources
        environment = self.target.env
        self.binary = environment.config.get_tool("epd") if environment else "epd"
        if environment and self.panel is not None and isinstance(name_or_file(self.panel), Path):
            self.panel = Path(environment.config.resolve_path(self.panel))

    @Driver.check_active
    def _flags(self) -> dict[str, object]:
        tags = getattr(self.bridge.parent, "tags", {})
        # The port, because serial numbers may be blank or equal. An empty one would mean any bridge.
        if not self.bridge.path:
            raise connection_lost("it no longer reports the bridge's USB port")
        wiring = {"pins": self.pins, "bus": self.bus, "clock": self.clock, "sensor": self.sensor}
        device = f"{self.bridge.path}/{self.channel}" if self.channel else self.bridge.path
        return {"device": device, "panel": self.panel or tags.get("panel"), **wiring}

    @Driver.check_active
    def _run(self, call: Call) -> Outcome:
        if not isinstance(self.bridge, NetworkResource):
            return run_here(self.binary, call)
        return run_there(self._wrap_command, self.binary, call)

    def _read_file(self, path: str) -> bytes:
        if not isinstance(self.bridge, NetworkResource):
            return super()._read_file(path)
        return read_there(self._wrap_command, path, self.deadline)

    def _wrap_command(self, command: list[str]) -> list[str]:
        try:
            # labgrid keeps a connection that has dropped, and would never open another.
            extra = getattr(self.bridge, "extra", {})
            host = extra["proxy"] if extra.get("proxy_required") else self.bridge.host
            if not sshmanager.get(host).isconnected():
                sshmanager.remove_by_name(host)
            return list(self.bridge.wrap_command(command))
        except ExecutionError as error:
            raise connection_lost(error.msg) from error
