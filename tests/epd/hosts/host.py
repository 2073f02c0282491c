"""Runs exported drivers. Each call of a hook is printed as a letter and a byte, as drivers.rs reads them."""

import sys


def record(letter, byte):
    sys.stdout.buffer.write(bytes((ord(letter), byte)))


class Hooks:
    def __init__(self, failing_wait):
        self.waits_left = failing_wait

    def reset(self, low_ms):
        record("R", low_ms)

    def command(self, opcode):
        record("C", opcode)

    def data(self, buffer):
        records = bytearray(b"DD" * len(buffer))
        for place, byte in enumerate(buffer):
            records[2 * place + 1] = byte
        sys.stdout.buffer.write(records)

    def wait_idle(self, busy_level, limit_ms):
        record("W", int(busy_level))
        self.waits_left -= 1
        return limit_ms >= 3000 and self.waits_left != 0

    def delay(self, ms):
        record("P", int(ms > 0))


for name, failing_wait in (case.split(":") for case in sys.argv[1:]):
    driver = __import__(name)
    with open(name + ".bin", "rb") as file:
        frame, previous = file.read(driver.FRAME_BYTES), file.read()
    try:
        driver.draw(Hooks(int(failing_wait)), frame, previous or None)
        record("E", 1)
    except (OSError, ValueError):
        record("E", 0)
