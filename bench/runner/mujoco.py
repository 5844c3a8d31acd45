"""MuJoCo's own renderer: one process on every core, and two at once with a thread each."""
import concurrent.futures
import json
import os
import pathlib
import statistics
import subprocess
from typing import NamedTuple

from . import conda
from .chart import REAL_PROGRAMS, TWO_PROCESSES
from .picture import picture_error
from .session import Session, print_heading, print_row, ratio_of, time_headings
from .sides import Side

SCRIPT = pathlib.Path(__file__).parents[1] / "programs/robots.py"
PACKAGES = ["python=3.12", "mujoco-python", "pyopengl", "pillow"]
MODULE = "lib/python*/site-packages/mujoco"
TARGETS = {"84x84": 15, "256x256": 12, "640x480": 8, "1280x720": 7}
MAX_PICTURE_ERROR = 0.03
MAX_SHARE_OF_MEMORY = 0.5
# Frames are long, and two processes do not start timing at the same moment.
TIMING_LENGTH = 3  # times --seconds
ONE_THREAD = ["HALFSPACE_THREADS=1", "LP_NUM_THREADS=0"]


class Rendering(NamedTuple):
    frame_ms: float
    peak_megabytes: float


def render(session: Session, side: Side, size: str, *picture: pathlib.Path) -> Rendering:
    backend = "egl" if side.libraries else "osmesa"
    environment = dict(os.environ, MUJOCO_GL=backend, PYOPENGL_PLATFORM=backend,
                       OPENBLAS_NUM_THREADS="1")
    output = subprocess.check_output(
        [*side.prefix, session.folders.mujoco / "bin/python", SCRIPT, *size.split("x"),
         str(TIMING_LENGTH * session.seconds), *picture], env=environment, text=True)
    figures = json.loads(output.splitlines()[-1])
    side.check(figures.pop("library"))
    return Rendering(**figures)


def pair_ms(session: Session, side: Side, size: str) -> float:
    single = side.having(side.name, *ONE_THREAD)
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        return statistics.mean(pool.map(lambda _: render(session, single, size).frame_ms, range(2)))


def judge_times(session: Session, group: str, name: str, times: list[float],
                target: float) -> list[str]:
    ratio = ratio_of(times)
    session.chart.add(group, name, ratio)
    session.demand(ratio >= target, f"{name} {ratio:.1f}x")
    return [*(f"{time:.2f}" for time in times), f"{ratio:.1f}", f"{target}"]


def one_process(session: Session, size: str) -> list[float]:
    """Prints a row of times, and returns each side's peak memory."""
    sides = session.sides
    pictures = [session.folders.pictures / f"mujoco-{size}-{side.file_name}.png"
                for side in sides]
    rounds = [[render(session, side, size, picture) for side, picture in zip(sides, pictures)]
              for _ in range(session.rounds)]
    error = picture_error(pictures[-1], pictures[0])
    session.demand(error <= MAX_PICTURE_ERROR, f"MuJoCo {size} picture")
    times = [min(each.frame_ms for each in column) for column in zip(*rounds)]
    print_row(size, *judge_times(session, REAL_PROGRAMS, f"MuJoCo {size}", times, TARGETS[size]),
              f"{error:.1%}")
    return [max(each.peak_megabytes for each in column) for column in zip(*rounds)]


def print_memory(session: Session, peaks: dict[str, list[float]]) -> None:
    print_heading("the process's peak", *(f"{side.name} MB" for side in session.sides), "share",
                  "target")
    for size, megabytes in peaks.items():
        share = 1 / ratio_of(megabytes)
        session.demand(share < MAX_SHARE_OF_MEMORY, f"MuJoCo {size} has {share:.0%} of the memory")
        print_row(size, *(f"{each:.0f}" for each in megabytes), f"{share:.0%}",
                  f"{MAX_SHARE_OF_MEMORY:.0%}")


def mujoco(session: Session) -> None:
    """MuJoCo's renderer at four sizes, its memory, and two processes with a thread each."""
    sizes = session.choose(list(TARGETS))
    if reason := conda.provide(session.folders.mujoco, PACKAGES, MODULE):
        print(f"MuJoCo is left out: {reason}")
        session.misses.append("MuJoCo was not measured")
        return
    headings = [*time_headings(session.sides), "ratio", "target"]
    print_heading("one process", *headings, "picture error")
    peaks = {size: one_process(session, size) for size in sizes}
    print()
    print_memory(session, peaks)
    print()
    print_heading("two processes", *headings)
    for size in sizes:
        times = session.least(session.sides, lambda side: pair_ms(session, side, size))
        print_row(size, *judge_times(session, TWO_PROCESSES, f"2 x {size}", times, TARGETS[size]))
