"""How fast `epd import` decodes a sigrok capture of 1 GB, and in how much memory."""

import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

PART_BYTES = 4 << 20
PARTS = 256
METADATA = "[device 1]\nsamplerate=24 MHz\nunitsize=1\nprobe1=SCK\nprobe2=MOSI\nprobe3=DC\nprobe4=CS\n"
CLOCK, DATA, DC, SELECT = 1, 2, 4, 8


def clocked(byte: int, dc: int) -> bytes:
    levels = [dc | DATA * (byte >> 7 - bit & 1) for bit in range(8)]
    return b"".join(bytes([level] * 3 + [level | CLOCK] * 3) for level in levels) + bytes([SELECT] * 3)


def write_capture(path: Path) -> None:
    """Each part has a setting and a plane of 15,000 bytes, and is then silent."""
    plane = b"".join(clocked(at * 37 % 256, DC) for at in range(15_000))
    traffic = bytes([SELECT]) + clocked(0x50, 0) + clocked(0x97, DC) + clocked(0x13, 0) + plane
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("metadata", METADATA)
        for number in range(1, PARTS + 1):
            archive.writestr(f"logic-1-{number}", traffic.ljust(PART_BYTES, bytes([SELECT])))


def main() -> None:
    epd = sys.argv[1] if len(sys.argv) > 1 else "target/release/epd"
    with tempfile.TemporaryDirectory() as folder:
        capture = Path(folder) / "bus.sr"
        write_capture(capture)
        began = time.monotonic()
        subprocess.run([epd, "import", capture], check=True, stdout=subprocess.DEVNULL)
        seconds = time.monotonic() - began
    print(f"{seconds:.1f} s, {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024} MB")


if __name__ == "__main__":
    main()
