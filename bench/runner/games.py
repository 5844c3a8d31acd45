"""Recordings of games, replayed by apitrace. Its own work and the copy to the X server count."""
import pathlib
import re
import statistics
import subprocess

from .chart import REAL_PROGRAMS
from .display import output_of, window_sides, x_server
from .picture import picture_error
from .session import Session, print_heading, print_row, ratio_of, time_headings
from .sides import BenchError, Side

RECORD = pathlib.Path(__file__).parents[1] / "programs/record-game"
GAMES = {"openarena": "OpenArena", "neverball": "Neverball", "trigger-rally": "Trigger Rally"}
MEAN_TARGET = 6
MAX_PICTURE_ERROR = 0.03
# How often the frame is drawn for each of --seconds. That must outlast the noise in loading.
MESA_LOOPS, OUR_LOOPS = 250, 1250


def recording(session: Session, game: str) -> pathlib.Path:
    trace = session.folders.recordings / f"{game}.trace"
    if not trace.exists():
        if not pathlib.Path("/usr/games", game).exists():
            raise BenchError(f"there is no {trace}, and {game} is not installed to record it")
        trace.parent.mkdir(parents=True, exist_ok=True)
        unfinished = trace.with_suffix(".unfinished")
        subprocess.run([RECORD, game, unfinished], check=True)
        unfinished.rename(trace)
    return trace


def replay_once(side: Side, trace: pathlib.Path, environment: dict[str, str],
                *options: str) -> tuple[int, float]:
    """The frames drawn, and the milliseconds that they took."""
    command = [*side.prefix, "glretrace", "--benchmark", *options, str(trace)]
    found = re.search(r"Rendered (\d+) frames in (\S+) secs", output_of(command, environment, 600))
    if not found or not int(found[1]):
        raise BenchError(f"glretrace did not replay {trace} on {side.name}")
    return int(found[1]), 1e3 * float(found[2])


def last_frame_ms(session: Session, sides: list[Side], trace: pathlib.Path,
                  environment: dict[str, str]) -> list[float]:
    """What drawing the last frame again and again adds to a replay, on each side."""
    def loops(side: Side) -> int:
        return max(1, round(session.seconds * (OUR_LOOPS if side is sides[-1] else MESA_LOOPS)))

    plain = session.least(sides, lambda side: replay_once(side, trace, environment)[1])
    looped = session.least(
        sides, lambda side: replay_once(side, trace, environment, f"--loop={loops(side)}")[1])
    times = [(long - short) / loops(side) for side, short, long in zip(sides, plain, looped)]
    if min(times) <= 0:
        raise BenchError(f"the loops of {trace.stem} are lost in the noise: raise --seconds")
    return times


def last_swap(trace: pathlib.Path) -> str:
    calls = subprocess.check_output(["apitrace", "dump", "--color=never", "--grep=glXSwapBuffers",
                                     trace], text=True)
    swaps: list[str] = re.findall(r"^(\d+) glXSwap", calls, re.M)
    if not swaps:
        raise BenchError(f"{trace} has no frame; delete it to record it again")
    return swaps[-1]


def picture_at(call: str, side: Side, trace: pathlib.Path, picture: pathlib.Path,
               environment: dict[str, str]) -> pathlib.Path:
    with picture.open("wb") as file:
        subprocess.run([*side.prefix, "glretrace", "--benchmark", "--snapshot", call,
                        "--snapshot-prefix", "-", trace], env=environment, stdout=file,
                       stderr=subprocess.DEVNULL, check=True)
    return picture


def last_picture_error(session: Session, sides: list[Side], trace: pathlib.Path,
                       environment: dict[str, str]) -> float:
    call = last_swap(trace)
    ours, theirs = (picture_at(call, side, trace,
                               session.folders.pictures / f"{trace.stem}{end}.ppm", environment)
                    for side, end in ((sides[-1], ""), (sides[0], "-llvmpipe")))
    return picture_error(ours, theirs)


def games(session: Session) -> None:
    """A frame of each of three games."""
    traces = [recording(session, game) for game in session.choose(list(GAMES))]
    ratios = []
    with x_server() as environment:
        sides = window_sides(session, environment)
        print_heading("game", *time_headings(sides), "ratio", "picture error")
        for trace in traces:
            name = GAMES[trace.stem]
            times = last_frame_ms(session, sides, trace, environment)
            error = last_picture_error(session, sides, trace, environment)
            session.demand(error <= MAX_PICTURE_ERROR, f"{name} picture")
            ratios.append(ratio_of(times))
            session.chart.add(REAL_PROGRAMS, name, ratios[-1])
            print_row(name, *(f"{time:.2f}" for time in times), f"{ratios[-1]:.1f}", f"{error:.1%}")
    mean = statistics.geometric_mean(ratios)
    session.demand(mean >= MEAN_TARGET, f"games {mean:.1f}x")
    print_row("geometric mean", *[""] * len(sides), f"{mean:.2f}", "")


def replay(session: Session) -> None:
    """The whole of each recording in --traces; with none, the games."""
    if not session.traces:
        return games(session)

    def frame_ms(side: Side) -> float:
        frames, total_ms = replay_once(side, trace, environment)
        return total_ms / frames

    with x_server() as environment:
        sides = window_sides(session, environment)
        print_heading("recording", *time_headings(sides), "ratio")
        for trace in session.traces:
            times = session.least(sides, frame_ms)
            print_row(trace.stem, *(f"{time:.2f}" for time in times), f"{ratio_of(times):.1f}")
