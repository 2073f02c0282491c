import json
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from labgrid.util.ssh import sshmanager

from conftest import BINARY, ROOT
from epd_bench import EpdError
from farm import wait_until, write_script
from pictures import card, pixels

DEEP_SLEEP = "10 01"


def is_refreshing(state_file):
    return state_file.exists() and bool(json.loads(state_file.read_text()).get("refreshing_until"))


def ends_asleep_and_tidy(farm):
    wait_until(lambda: not any(farm.temporary.iterdir()), "end of the job")
    return farm.trace.read_text().split("trace:")[-1].splitlines()[0].endswith(DEEP_SLEEP)


def test_a_second_client_is_refused_while_the_place_is_held(farm, pytester, monkeypatch):
    refused = farm.client("-p", "left", "acquire", user="second")
    assert (refused.returncode, "already acquired" in refused.stderr) == (1, True)
    monkeypatch.setenv("LG_USERNAME", "second")
    example = ROOT / "python/example"
    run = pytester.runpytest_subprocess(example / "test_panel.py", "--lg-env", example / "env.yaml")
    assert run.ret == pytest.ExitCode.INTERRUPTED
    assert "not acquired by your user" in run.stdout.str() + run.stderr.str()


def test_two_places_refresh_at_the_same_time(farm, places):
    cards = {"left": card(Path("left.png"), 1), "right": card(Path("right.png"), 2)}
    with ThreadPoolExecutor() as pool:
        draws = [pool.submit(places[name].draw, cards[name]) for name in cards]
        wait_until(lambda: all(is_refreshing(farm.state / f"sim-{n}.json") for n in (1, 2)), "two refreshes")
    assert [draw.result().port for draw in draws] == ["sim-1", "sim-2"]
    assert [pixels(farm.state / f"sim-{n}.png") for n in (1, 2)] == [pixels("left.png"), pixels("right.png")]


def test_a_dropped_connection_leaves_the_panel_asleep_and_the_bridge_free(farm, places):
    with ThreadPoolExecutor() as pool:
        draw = pool.submit(places["left"].draw, card(Path("card.png"), 2))
        wait_until(lambda: is_refreshing(farm.state / "sim-1.json"), "refresh")
        ssh, *options = sshmanager.get("rack-a").get_prefix()
        subprocess.run([ssh, "-O", "exit", *options], check=True)
    assert draw.exception().kind == "connection"
    assert ends_asleep_and_tidy(farm)
    assert pixels(farm.state / "sim-1.png") == pixels("card.png")
    assert places["left"].read_status(wait=0).hv_ready


def test_a_call_past_its_deadline_raises_and_the_panel_still_sleeps(farm, places):
    with pytest.raises(EpdError) as raised:
        places["left"].clear(cycles=20, deadline=1.5)
    assert raised.value.kind == "deadline"
    assert ends_asleep_and_tidy(farm)


def test_a_killed_test_leaves_a_local_panel_asleep():
    write_script(Path("epd"), ["sh", "-c", f'exec "{BINARY}" --trace "$@" 2>trace', "-"])
    code = "import epd_bench; epd_bench.LocalEpd('2in13-rbw', 'sim:refresh=2', binary='./epd').clear()"
    test = subprocess.Popen([sys.executable, "-c", code], start_new_session=True)
    wait_until(lambda: is_refreshing(Path("state/sim.json")), "refresh")
    os.killpg(test.pid, signal.SIGKILL)
    assert test.wait() == -signal.SIGKILL
    wait_until(lambda: Path("trace").read_text().rstrip().endswith(DEEP_SLEEP), "deep sleep")
