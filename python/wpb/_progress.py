"""Long calls: their threads, their progress, and how they stop."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from . import _core
from ._arguments import Path, whole

Progress = bool | Callable[[str, float], object] | None


class _Bar:
    """A line on standard error, which appears after a second."""

    def __init__(self) -> None:
        self.next_draw = time.monotonic() + 1
        self.width = 0

    def __call__(self, activity: str, fraction: float) -> None:
        if time.monotonic() >= self.next_draw:
            self.next_draw = time.monotonic() + 0.2
            self.draw(f"{activity} [{'#' * round(30 * fraction):<30}] {fraction:4.0%}")

    def draw(self, line: str) -> None:
        if line or self.width:
            print(f"\r{line:<{self.width}}", end="" if line else "\r", file=sys.stderr, flush=True)
        self.width = len(line)


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


@contextmanager
def running(
    threads: int = 0, progress: Progress = None, checkpoint: Path | None = None
) -> Iterator[_core.Call]:
    """A call's settings. Raises afterwards whatever stopped it, such as KeyboardInterrupt."""
    bar = _Bar()
    if not callable(progress):
        progress = bar if progress or (progress is None and _is_watched()) else None
    call = _core.Call(whole(threads, "threads"), checkpoint, progress)
    try:
        yield call
    finally:
        bar.draw("")
        if error := call.take_error():
            raise error from None
