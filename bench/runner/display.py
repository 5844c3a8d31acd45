"""A private X server, for the programs that need a window."""
import contextlib
import os
import subprocess
from collections.abc import Iterator

from .session import Session
from .sides import BenchError, Side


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


def window_sides(session: Session, environment: dict[str, str]) -> list[Side]:
    """Each Mesa that draws through GLX, then ours.

    Held to OpenGL 1.5, Mesa gets the same calls from a program as Halfspace does.
    """
    peers = [peer.having(peer.name, "MESA_GL_VERSION_OVERRIDE=1.5") for peer in session.peers]
    sides = []
    for side in [*peers, session.ours]:
        lines = output_of([*side.prefix, "glxinfo", "-B"], environment, 60).splitlines()
        report = " ".join(line for line in lines if line.startswith("OpenGL "))
        if side.libraries and not side.is_named_in(report):
            print(f"Ratios are against Debian's Mesa alone: {side.name} gives no GLX context.\n")
            continue
        side.check(report or "nothing from glxinfo")
        sides.append(side)
    return sides
