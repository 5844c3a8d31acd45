"""Start-up time, memory, size, idling, and growth with the work."""
import os
import pathlib
import re
import subprocess

from .session import Session, print_heading, print_row
from .sides import Side

START_UP_RATIO = 10
MAX_PEAK_MEGABYTES = 10
MAX_LIBRARY_MEGABYTES = 4
MAX_IDLE_MS = 5
MAX_GROWTH = 11
# The growth scenes' own data and framebuffer count against it too.
MAX_HUGE_FRAME_MEGABYTES = 128


def stripped_megabytes(session: Session) -> float:
    copy = session.folders.pictures / "stripped.so"
    library = session.folders.build / "lib/halfspace/libhalfspace.so.1"
    subprocess.run(["strip", "-o", copy, library], check=True)
    size = copy.stat().st_size
    copy.unlink()
    return size / 1e6


def mesa_megabytes(session: Session, side: Side) -> float:
    """Its OSMesa or EGL vendor and all that loads, but for the C library, which all need."""
    vendor = [side.libraries / "libEGL_mesa.so.0"] if side.libraries else []
    listing = subprocess.check_output(["ldd", vendor[0] if vendor else session.program],
                                      text=True)
    paths = [*vendor, *map(pathlib.Path, re.findall(r"=> (/\S+)", listing))]
    return sum(os.path.getsize(path) for path in paths
               if not re.match(r"lib[cm]\.so", path.name)) / 1e6


def footprint(session: Session) -> None:
    """Start-up time, peak memory and idle CPU with the gears, and the library's size."""
    sides = session.sides
    starts = session.least(sides, lambda side: session.draw(side, "gears").first_ms)
    costs = [session.draw(side, "gears", "-i", "-s", str(session.seconds)) for side in sides]
    sizes = [mesa_megabytes(session, peer) for peer in session.peers]
    sizes.append(stripped_megabytes(session))
    rows = [
        ("context and first frame, ms", starts, min(starts[:-1]) / START_UP_RATIO),
        ("peak resident memory, MB", [cost.peak_megabytes for cost in costs], MAX_PEAK_MEGABYTES),
        ("CPU in an idle second, ms", [cost.idle_ms for cost in costs], MAX_IDLE_MS),
        ("stripped library and what it loads, MB", sizes, MAX_LIBRARY_MEGABYTES)]
    print_heading("what", *(side.name for side in sides), "target")
    for what, figures, most in rows:
        session.demand(figures[-1] <= most, what)
        print_row(what, *(f"{figure:.2f}" for figure in figures), f"{most:.1f}")


def growth(session: Session) -> None:
    """Ten times the triangles or pixels, and one frame of 400 million triangles."""
    print_heading("ten times the", "ms before", "ms after", "growth")
    for what in ("triangles", "pixels"):
        before, after = (session.best_ms([session.ours], f"{what}_{n}x")[0] for n in (1, 10))
        session.demand(after <= MAX_GROWTH * before, f"growth with {what}")
        print_row(what, f"{before:.2f}", f"{after:.2f}", f"{after / before:.1f}")
    print()
    print_heading("400 million triangles", "seconds", "peak resident MB")
    for route in ("immediate", "lists"):
        cost = session.draw(session.ours, f"400m_{route}")
        session.demand(cost.peak_megabytes <= MAX_HUGE_FRAME_MEGABYTES, f"memory through {route}")
        print_row(route, f"{cost.frame_ms / 1e3:.1f}", f"{cost.peak_megabytes:.0f}")
