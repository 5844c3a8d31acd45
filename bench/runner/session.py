"""One run of the benchmarks: its options, the libraries, and the targets missed so far."""
import dataclasses
import functools
import json
import pathlib
import subprocess
from collections.abc import Callable, Sequence

from .chart import Chart
from .sides import LLVMPIPE, BenchError, Side, conda_mesa


@dataclasses.dataclass(frozen=True)
class Cost:
    """What the scenes program prints."""
    first_ms: float
    frame_ms: float  # the median
    mean_ms: float
    idle_ms: float
    peak_megabytes: float


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_heading(*cells: str) -> None:
    print_row(*cells)
    print_row("---", *["---:"] * (len(cells) - 1))


def time_headings(sides: Sequence[Side]) -> list[str]:
    return [f"{side.name} ms" for side in sides]


def ratio_of(figures: Sequence[float]) -> float:
    """The figures are costs: each Mesa's, then ours. The better Mesa counts."""
    return min(figures[:-1]) / figures[-1]


@dataclasses.dataclass(frozen=True)
class Folders:
    build: pathlib.Path
    pictures: pathlib.Path
    recordings: pathlib.Path
    mujoco: pathlib.Path
    mesa: pathlib.Path | None


@dataclasses.dataclass
class Session:
    folders: Folders
    launcher: list[str]
    renderer: str
    seconds: float
    rounds: int
    only: list[str]
    traces: list[pathlib.Path]
    misses: list[str] = dataclasses.field(default_factory=list)
    chart: Chart = dataclasses.field(default_factory=Chart)

    @property
    def ours(self) -> Side:
        return Side(self.renderer, self.launcher, self.renderer)

    @functools.cached_property
    def peers(self) -> list[Side]:
        """Debian's Mesa comes first. Its pictures are the reference."""
        newer = conda_mesa(self.folders.mesa) if self.folders.mesa else None
        return [LLVMPIPE, newer] if newer else [LLVMPIPE]

    @property
    def sides(self) -> list[Side]:
        return [*self.peers, self.ours]

    @property
    def program(self) -> str:
        return str(self.folders.build / "bench/scenes")

    def demand(self, condition: bool, what: str) -> None:
        if not condition:
            self.misses.append(what)

    def choose(self, names: Sequence[str]) -> list[str]:
        chosen = [name for name in names if not self.only or name in self.only]
        if not chosen:
            raise BenchError(f"--only names none of {', '.join(names)}")
        return chosen

    def scenes(self, *groups: str) -> list[str]:
        listing = subprocess.check_output([*self.launcher, self.program], text=True)
        return self.choose([name for name, group in map(str.split, listing.splitlines())
                            if group in groups])

    def draw(self, side: Side, scene: str, *options: str) -> Cost:
        """Without options, only the first frame is drawn."""
        over_egl = f"LD_PRELOAD={self.folders.build}/bench/over_egl.so libEGL.so.1 libGL.so.1"
        prefix = [*side.prefix, "env", over_egl] if side.libraries else side.prefix
        output = subprocess.check_output([*prefix, self.program, *options, scene], text=True)
        figures = json.loads(output.splitlines()[-1])
        side.check(f"{figures.pop('renderer')} {figures.pop('version')}")
        return Cost(**figures)

    def frame_ms(self, side: Side, scene: str) -> float:
        return self.draw(side, scene, "-s", str(self.seconds)).frame_ms

    def least(self, sides: Sequence[Side], measure: Callable[[Side], float]) -> list[float]:
        """The sides take turns, so that a change in the machine's speed falls on all alike."""
        rounds = [[measure(side) for side in sides] for _ in range(self.rounds)]
        return [min(times) for times in zip(*rounds)]

    def best_ms(self, sides: Sequence[Side], scene: str) -> list[float]:
        return self.least(sides, lambda side: self.frame_ms(side, scene))
