"""What a second thread gains, and what threads cost on a busy machine."""
import concurrent.futures
import os
import statistics

from .session import Session, print_heading, print_row
from .sides import Side

HEAVY_MS = 2
SHARE_OF_PROCESS_GAIN = 0.85
TIMING_NOISE = 1.03
MAX_CROWDING_COST = 1.1


def with_threads(session: Session, count: int) -> Side:
    return session.ours.having(f"{count} threads", f"HALFSPACE_THREADS={count}")


def pair_ms(session: Session, side: Side, scene: str) -> float:
    """The time per frame of each of two independent processes that run at once."""
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        return statistics.mean(pool.map(session.frame_ms, [side] * 2, [scene] * 2))


def serial_share(thread_gain: float, process_gain: float) -> float:
    """By Amdahl's law, where work with no serial part would gain what two processes do."""
    if process_gain <= 1:
        return 1
    return min(1, max(0, (1 / thread_gain - 1 / process_gain) / (1 - 1 / process_gain)))


def estimated_gain(share: float, cores: int) -> float:
    return 1 / (share + (1 - share) / cores)


def scaling(session: Session) -> None:
    """Two threads against one, beside two independent processes."""
    print_heading("scene", "1 thread ms", "gain of 2 threads", "gain of 2 processes", "share",
                  "serial share", "estimate, 16 cores", "estimate, 64 cores")
    paired = with_threads(session, 1)
    for scene in session.scenes("headline"):
        one, two, pair = session.least(
            [with_threads(session, 1), with_threads(session, 2), paired],
            lambda side: (pair_ms(session, side, scene) if side is paired
                          else session.frame_ms(side, scene)))
        thread_gain, process_gain = one / two, 2 * one / pair
        least = SHARE_OF_PROCESS_GAIN * process_gain if one > HEAVY_MS else 1 / TIMING_NOISE
        session.demand(thread_gain >= least, f"{scene} gains {thread_gain:.2f} from two threads")
        share = serial_share(thread_gain, process_gain)
        print_row(scene, f"{one:.3f}", f"{thread_gain:.2f}", f"{process_gain:.2f}",
                  f"{thread_gain / process_gain:.0%}", f"{share:.0%}",
                  *(f"{estimated_gain(share, cores):.1f}" for cores in (16, 64)))


def crowd_ms(session: Session, side: Side, scene: str, count: int) -> float:
    """The mean time per frame of `count` processes that draw at once."""
    def mean_ms(_: int) -> float:
        return session.draw(side, scene, "-s", str(count * session.seconds)).mean_ms

    with concurrent.futures.ThreadPoolExecutor(count) as pool:
        return statistics.mean(pool.map(mean_ms, range(count)))


def crowding(session: Session) -> None:
    """Twice as many drawing processes as cores, with threads and with one thread each."""
    count = 2 * len(os.sched_getaffinity(0))
    print_heading("scene", "1 thread each, ms", "all threads, ms", "cost")
    for scene in session.choose(["gears", "immediate", "bilinear", "panel"]):
        single, threaded = session.least([with_threads(session, 1), session.ours],
                                         lambda side: crowd_ms(session, side, scene, count))
        session.demand(threaded <= MAX_CROWDING_COST * single, f"{scene} on a crowded machine")
        print_row(scene, f"{single:.3f}", f"{threaded:.3f}", f"{threaded / single - 1:+.0%}")
