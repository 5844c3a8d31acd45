"""Frames per second as a multiple of the faster llvmpipe's, all on every core."""
import pathlib
import statistics

from .picture import picture_error
from .session import Session, print_heading, print_row, ratio_of, time_headings
from .sides import LLVMPIPE

TARGET = 5
# One scene in three states, which a mean counts once.
OVERDRAW_SCENES = {"gouraud", "nearest", "bilinear"}
MAX_PICTURE_ERROR = 0.02
# Lines a pixel or two long differ between correct rasterizers: compare their density.
BLOCK_SIZES = {"wireframe": 32, "smooth_lines": 32, "wide_lines": 32}
# Mesa 22.3 scrambles the channels of a three-byte target: compare with its four-byte picture.
REFERENCE_SCENES = {"rgb": "bilinear"}
# Name, setting, the processor flag it needs, and the target for the geometric mean.
VARIANTS = [("AVX2", "HALFSPACE_ISA=avx2", "avx2", 5.5),
            ("SSE2", "HALFSPACE_ISA=sse2", "sse2", 2),
            ("no fast paths", "HALFSPACE_FAST_PATHS=0", "", 1.5)]
FLOORS = {"AVX2": TARGET, "no fast paths": 1}  # for each scene


def processor_has(flag: str) -> bool:
    return flag in pathlib.Path("/proc/cpuinfo").read_text()


def check_picture(session: Session, scene: str) -> str:
    folder = session.folders.pictures
    reference, picture = (folder / f"{scene}{end}.ppm" for end in ("-llvmpipe", ""))
    session.draw(LLVMPIPE, REFERENCE_SCENES.get(scene, scene), "-p", str(reference))
    session.draw(session.ours, scene, "-p", str(picture))
    error = picture_error(picture, reference, BLOCK_SIZES.get(scene, 4))
    session.demand(error <= MAX_PICTURE_ERROR, f"{scene} picture")
    return f"{error:.1%}"


def mean_ratio(ratios: dict[str, float]) -> float:
    """The geometric mean, in which the overdraw scenes together weigh as much as one other."""
    overdraw = [ratio for scene, ratio in ratios.items() if scene in OVERDRAW_SCENES]
    others = [ratio for scene, ratio in ratios.items() if scene not in OVERDRAW_SCENES]
    if overdraw:
        others.append(statistics.geometric_mean(overdraw))
    return statistics.geometric_mean(others)


def compare(session: Session, title: str, group: str) -> None:
    scenes, sides = session.scenes(group), session.sides
    print_heading("scene", *time_headings(sides), "ratio", "target", "picture error")
    for scene in scenes:
        times = session.best_ms(sides, scene)
        ratio = ratio_of(times)
        session.chart.add(title, scene, ratio)
        session.demand(ratio >= TARGET, f"{scene} {ratio:.1f}x")
        print_row(scene, *(f"{time:.3f}" for time in times), f"{ratio:.1f}", f"{TARGET}",
                  check_picture(session, scene))
    mean = mean_ratio(session.chart.groups[title])
    print_row("geometric mean", *[""] * len(sides), f"{mean:.2f}", "", "")


def headline(session: Session) -> None:
    """The twelve scenes. The mean counts gouraud, nearest and bilinear once."""
    compare(session, "Twelve scenes", "headline")


def cliffs(session: Session) -> None:
    """States and targets that the twelve scenes leave out."""
    compare(session, "Other states", "cliff")


def variants(session: Session) -> None:
    """The twelve scenes with narrower instruction sets, and without fast paths."""
    usable = [variant for variant in VARIANTS if processor_has(variant[2])]
    sides = [session.ours.having(name, setting) for name, setting, _, _ in usable]
    peers = session.peers
    ratios: dict[str, dict[str, float]] = {side.name: {} for side in sides}
    print_heading("scene", *ratios)
    for scene in session.scenes("headline"):
        times = session.best_ms([*peers, *sides], scene)
        for name, ours in zip(ratios, times[len(peers):]):
            ratio = ratios[name][scene] = ratio_of([*times[:len(peers)], ours])
            session.demand(ratio >= FLOORS.get(name, 0), f"{scene} {ratio:.1f}x with {name}")
        print_row(scene, *(f"{column[scene]:.1f}" for column in ratios.values()))
    means = [mean_ratio(column) for column in ratios.values()]
    print_row("geometric mean", *(f"{mean:.2f}" for mean in means))
    for (name, _, _, target), mean in zip(usable, means):
        session.demand(mean >= target, f"{mean:.1f}x overall with {name}")


def pictures(session: Session) -> None:
    """Each scene's picture against llvmpipe's, with no timing."""
    print_heading("scene", "picture error")
    for scene in session.scenes("headline", "cliff"):
        print_row(scene, check_picture(session, scene))
