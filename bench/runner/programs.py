"""Real programs, unmodified, under a private X server.

The time per frame holds the program's own work and the copy to the server, but not the pause that
a screen saver makes between frames by default.
"""
import contextlib
import os
import pathlib
import re
import statistics
import subprocess
import tempfile
from collections.abc import Iterator
from typing import NamedTuple

from .picture import picture_error
from .session import LLVMPIPE, BenchError, Session, Side, print_heading, print_row

# Only those listed are run: some of the others in the package use the network.
LIST = pathlib.Path(__file__).parents[1] / "programs/list.txt"
SCREEN_SAVERS = "/usr/libexec/xscreensaver"
GAMES = ["neverball", "chromium-bsu"]
RECORDING_SECONDS = 3
FRAME = 20
TARGET = 10
MAX_PICTURE_ERROR = 0.05
# Held to OpenGL 1.5, Mesa gets the same calls from a program as Halfspace does.
MESA_AS_GL15 = LLVMPIPE.having("llvmpipe", "MESA_GL_VERSION_OVERRIDE=1.5")


class Snapshot(NamedTuple):
    frame_ms: float
    presenting_ms: float
    picture: pathlib.Path


@contextlib.contextmanager
def x_server() -> Iterator[dict[str, str]]:
    """Runs a private Xvfb and yields an environment that uses it."""
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0",
               "1400x1050x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          text=True) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            if not number:
                raise BenchError("Xvfb did not start")
            yield dict(os.environ, DISPLAY=f":{number}")
        finally:
            server.terminate()


def output_of(command: list[str], environment: dict[str, str], seconds: int) -> str:
    try:
        return subprocess.run(command, env=environment, capture_output=True, text=True,
                              errors="replace", timeout=seconds).stdout
    except subprocess.TimeoutExpired:
        return ""


def snapshot(session: Session, side: Side, program: str,
             environment: dict[str, str]) -> Snapshot | None:
    picture = session.pictures / f"{program}-{side.name}.ppm"
    output = output_of([*side.prefix, "env", f"LD_PRELOAD={session.build}/bench/snapshot.so",
                        f"SNAPSHOT_FRAME={FRAME}", f"SNAPSHOT_PPM={picture}",
                        f"{SCREEN_SAVERS}/{program}", "--delay", "0"], environment, 30)
    found = re.search(r"^SNAPSHOT (\S+) (\S+) (.*)", output, re.M)
    if not found or side.renderer not in found[3]:
        session.misses.append(f"no picture of {program} from {side.name}")
        return None
    return Snapshot(float(found[1]), float(found[2]), picture)


def best_snapshots(session: Session, program: str, environment: dict[str, str]) -> list[Snapshot]:
    """The quickest of llvmpipe's and of ours, taken in turns; none if one gives no picture."""
    rounds = []
    for _ in range(session.rounds):
        pair = [taken for side in (MESA_AS_GL15, session.ours)
                if (taken := snapshot(session, side, program, environment))]
        if len(pair) < 2:
            return []
        rounds.append(pair)
    return [min(snapshots) for snapshots in zip(*rounds)]


def screen_savers(session: Session) -> None:
    """Debian's OpenGL screen savers."""
    names = [line for line in LIST.read_text().splitlines() if not line.startswith("#")]
    ratios, drawing_ratios = [], []
    print_heading("program", "llvmpipe ms", f"{session.renderer} ms", "ratio",
                  "ratio without the swap", "picture error")
    with x_server() as environment:
        for program in session.choose(names):
            best = best_snapshots(session, program, environment)
            if not best:
                continue
            theirs, ours = best
            error = picture_error(ours.picture, theirs.picture)
            session.demand(error <= MAX_PICTURE_ERROR, f"{program} picture")
            ratios.append(theirs.frame_ms / ours.frame_ms)
            drawing_ratios.append((theirs.frame_ms - theirs.presenting_ms)
                                  / (ours.frame_ms - ours.presenting_ms))
            print_row(program, f"{theirs.frame_ms:.2f}", f"{ours.frame_ms:.2f}",
                      f"{ratios[-1]:.1f}", f"{drawing_ratios[-1]:.1f}", f"{error:.1%}")
    if ratios:
        mean, drawing_mean = map(statistics.geometric_mean, (ratios, drawing_ratios))
        session.demand(mean >= TARGET, f"programs {mean:.1f}x")
        print_row("geometric mean", "", "", f"{mean:.2f}", f"{drawing_mean:.2f}", "")


def replay_ms(side: Side, trace: pathlib.Path, environment: dict[str, str]) -> float:
    output = output_of([*side.prefix, "glretrace", "--benchmark", str(trace)], environment, 600)
    found = re.search(r"average of (\S+) fps", output)
    if not found:
        raise BenchError(f"glretrace did not replay {trace} on {side.name}")
    return 1e3 / float(found[1])


def record(session: Session, game: str, environment: dict[str, str]) -> pathlib.Path:
    """Records on Halfspace, so that the game makes no call that one of the sides lacks."""
    trace = session.pictures / f"{game}.trace"
    with tempfile.TemporaryDirectory() as home:
        silent = dict(environment, HOME=home, XDG_CONFIG_HOME=home, XDG_DATA_HOME=home,
                      SDL_AUDIODRIVER="dummy", ALSOFT_DRIVERS="null")
        output_of([*session.launcher, "apitrace", "trace", "--output", str(trace), "timeout",
                   str(RECORDING_SECONDS), f"/usr/games/{game}"], silent, 60)
    if not trace.exists():
        raise BenchError(f"apitrace did not record {game}")
    return trace


def replay(session: Session) -> None:
    """Recordings by apitrace: the demonstrations that two games open with, or --traces."""
    print_heading("recording", "llvmpipe ms", f"{session.renderer} ms", "ratio")
    with x_server() as environment:
        for trace in session.traces or [record(session, game, environment) for game in GAMES]:
            theirs, ours = session.least([MESA_AS_GL15, session.ours],
                                         lambda side: replay_ms(side, trace, environment))
            print_row(trace.stem, f"{theirs:.2f}", f"{ours:.2f}", f"{theirs / ours:.1f}")
