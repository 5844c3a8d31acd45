"""Compares Halfspace with Mesa's llvmpipe, in turns, in one run, and prints Markdown tables.

Debian's Mesa and conda-forge's Mesa 26 are both timed, and a ratio is against the faster. It fails
where a picture differs from that of Debian's llvmpipe, or a figure misses its target.

It needs the packages in scripts/packages/bench.txt. Mesa 26 and MuJoCo are installed on first use
by micromamba (https://mamba.readthedocs.io), and the games are recorded once. Without micromamba
it says so, and goes on with Debian's Mesa alone.
"""
import argparse
import pathlib
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable

from . import footprint, games, mujoco, programs, speed, threads
from .session import Folders, Session
from .sides import BenchError

ROOT = pathlib.Path(__file__).resolve().parents[2]
MODES: dict[str, Callable[[Session], None]] = {
    "mujoco": mujoco.mujoco,
    "games": games.games,
    "programs": programs.screen_savers,
    "replay": games.replay,
    "scenes": speed.headline,
    "variants": speed.variants,
    "cliffs": speed.cliffs,
    "threads": threads.scaling,
    "crowding": threads.crowding,
    "footprint": footprint.footprint,
    "growth": footprint.growth,
    "pictures": speed.pictures,
}


def parse_arguments() -> argparse.Namespace:
    modes = "\n".join(f"  {name:10} {mode.__doc__}" for name, mode in MODES.items())
    parser = argparse.ArgumentParser(
        prog="bench/run", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog=f"modes:\n{modes}\n  all        Every mode that takes timings.")
    parser.add_argument("modes", nargs="*", metavar="MODE", default=["scenes"])
    parser.add_argument("--only", nargs="+", default=[], metavar="NAME",
                        help="the scenes, programs, games or MuJoCo sizes (84x84) to run")
    parser.add_argument("--seconds", type=float, default=0.4,
                        help="length of a scene's timing; those of MuJoCo and the games follow it")
    parser.add_argument("--rounds", type=int, default=3, help="timings per side; the best counts")
    parser.add_argument("--traces", nargs="+", default=[], type=pathlib.Path, metavar="FILE",
                        help="apitrace recordings to replay")
    parser.add_argument("--keep", type=pathlib.Path, metavar="FOLDER", help="keep the pictures")
    parser.add_argument("--chart", type=pathlib.Path, metavar="SVG",
                        help="draw the ratios: real programs, then scenes and cliffs")
    parser.add_argument("--build", type=pathlib.Path, default=ROOT / "build", metavar="FOLDER")
    for name, what in (("mesa", "conda environment with mesa-llvmpipe"),
                       ("mujoco", f"conda environment with {' '.join(mujoco.PACKAGES)}"),
                       ("recordings", "folder of the games' recordings")):
        parser.add_argument(f"--{name}", type=pathlib.Path, metavar="FOLDER",
                            help=f"{what}; made if missing (default: BUILD/bench/{name})")
    parser.add_argument("--debian-only", action="store_true", help="leave Mesa 26 out")
    parser.add_argument("--launcher", type=shlex.split, metavar="COMMAND",
                        help="runs a program on another GL to measure; nothing is built then")
    parser.add_argument("--renderer", default="Halfspace", help="text that GL_RENDERER must hold")
    arguments = parser.parse_args()
    if arguments.modes == ["all"]:
        arguments.modes = [name for name in MODES if name != "pictures"
                           and (name != "replay" or arguments.traces)]
    for name in set(arguments.modes) - set(MODES):
        parser.error(f"'{name}' is not a mode; choose from {', '.join(MODES)} or all")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    return arguments


def build(folder: pathlib.Path) -> None:
    if not (folder / "CMakeCache.txt").exists():
        subprocess.run(["cmake", "-S", ROOT, "-B", folder], check=True, stdout=sys.stderr)
    subprocess.run(["cmake", "--build", folder, "--target", "bench"], check=True, stdout=sys.stderr)


def run(arguments: argparse.Namespace, pictures: pathlib.Path) -> list[str]:
    folder = arguments.build.resolve()
    if not arguments.launcher:
        build(folder)
    pictures.mkdir(parents=True, exist_ok=True)
    recordings, robots, mesa = ((getattr(arguments, name) or folder / "bench" / name).resolve()
                                for name in ("recordings", "mujoco", "mesa"))
    folders = Folders(folder, pictures.resolve(), recordings, robots,
                      None if arguments.debian_only else mesa)
    session = Session(folders, arguments.launcher or [str(folder / "bin/halfspace-run")],
                      arguments.renderer, arguments.seconds, arguments.rounds, arguments.only,
                      arguments.traces)
    for name in arguments.modes:
        print(f"\n## {MODES[name].__doc__}\n")
        MODES[name](session)
    if arguments.chart:
        arguments.chart.write_text(session.chart.svg())
    return session.misses


def main() -> int:
    arguments = parse_arguments()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            misses = run(arguments, arguments.keep or pathlib.Path(scratch))
    except (BenchError, OSError, subprocess.CalledProcessError) as error:
        print(f"bench/run: {error}", file=sys.stderr)
        return 2
    print(f"\nMissed: {'; '.join(misses)}" if misses else "\nEvery target is met.")
    return bool(misses)


sys.exit(main())
