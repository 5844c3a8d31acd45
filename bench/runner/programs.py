"""Screen savers, unmodified, under a private X server.

The time per frame holds the program's own work and the copy to the server, but not the pause that
a screen saver makes between frames by default.
"""
import pathlib
import re
import statistics
from typing import NamedTuple

from .chart import REAL_PROGRAMS
from .display import output_of, window_sides, x_server
from .picture import picture_error
from .session import Session, print_heading, print_row, ratio_of, time_headings
from .sides import Side

# Only those listed are run: some of the others in the package use the network.
LIST = pathlib.Path(__file__).parents[1] / "programs/list.txt"
SCREEN_SAVERS = "/usr/libexec/xscreensaver"
FRAME = 20
TARGET = 10
MAX_PICTURE_ERROR = 0.05


class Snapshot(NamedTuple):
    frame_ms: float
    presenting_ms: float
    picture: pathlib.Path


def snapshot(session: Session, side: Side, program: str,
             environment: dict[str, str]) -> Snapshot | None:
    picture = session.folders.pictures / f"{program}-{side.file_name}.ppm"
    build = session.folders.build
    output = output_of([*side.prefix, "env", f"LD_PRELOAD={build}/bench/snapshot.so",
                        f"SNAPSHOT_FRAME={FRAME}", f"SNAPSHOT_PPM={picture}",
                        f"{SCREEN_SAVERS}/{program}", "--delay", "0"], environment, 30)
    found = re.search(r"^SNAPSHOT (\S+) (\S+) (.*)", output, re.M)
    if not found or not side.is_named_in(found[3]):
        session.misses.append(f"no picture of {program} from {side.name}")
        return None
    return Snapshot(float(found[1]), float(found[2]), picture)


def best_snapshots(session: Session, sides: list[Side], program: str,
                   environment: dict[str, str]) -> list[Snapshot]:
    """The quickest of each side's, taken in turns; none if one gives no picture."""
    rounds = []
    for _ in range(session.rounds):
        taken = [each for side in sides if (each := snapshot(session, side, program, environment))]
        if len(taken) < len(sides):
            return []
        rounds.append(taken)
    return [min(snapshots) for snapshots in zip(*rounds)]


def screen_savers(session: Session) -> None:
    """Debian's OpenGL screen savers."""
    names = [line for line in LIST.read_text().splitlines() if not line.startswith("#")]
    ratios, drawing_ratios = [], []
    with x_server() as environment:
        sides = window_sides(session, environment)
        print_heading("program", *time_headings(sides), "ratio", "ratio without the swap",
                      "picture error")
        for program in session.choose(names):
            best = best_snapshots(session, sides, program, environment)
            if not best:
                continue
            error = picture_error(best[-1].picture, best[0].picture)
            session.demand(error <= MAX_PICTURE_ERROR, f"{program} picture")
            ratios.append(ratio_of([each.frame_ms for each in best]))
            drawing_ratios.append(ratio_of([each.frame_ms - each.presenting_ms for each in best]))
            print_row(program, *(f"{each.frame_ms:.2f}" for each in best), f"{ratios[-1]:.1f}",
                      f"{drawing_ratios[-1]:.1f}", f"{error:.1%}")
    if ratios:
        mean, drawing_mean = map(statistics.geometric_mean, (ratios, drawing_ratios))
        session.demand(mean >= TARGET, f"programs {mean:.1f}x")
        session.chart.add(REAL_PROGRAMS, f"{len(ratios)} screen savers", mean)
        print_row("geometric mean", *[""] * len(sides), f"{mean:.2f}", f"{drawing_mean:.2f}", "")
