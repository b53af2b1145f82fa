"""Shows how far a long command has come."""

import contextlib
import datetime
import sys
from collections.abc import Callable, Iterator
from typing import Any, Optional, Union

Listener = Callable[[dict[str, Any]], object]

# True shows a line on standard error, and None does so on a terminal or in a notebook. A function is given each
# update, a dict of what, done, total and seconds_left.
Progress = Union[None, bool, Listener]


@contextlib.contextmanager
def listening(progress: Progress) -> Iterator[Optional[Listener]]:
    """Gives the listener that `progress` asks for, and wipes its line at the end."""
    if callable(progress):
        yield progress
        return
    if not (progress or progress is None and _is_watched()):
        yield None
        return
    line = _Line()
    try:
        yield line.show
    finally:
        line.wipe()


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or sys.stderr is not None and sys.stderr.isatty()


class _Line:
    def __init__(self) -> None:
        self._width = 0

    def show(self, update: dict[str, Any]) -> None:
        text = f"{update['done']} of {update['total']} {update['what']}"
        if update["seconds_left"]:
            text += f", about {datetime.timedelta(seconds=round(update['seconds_left']))} left"
        self._width = max(self._width, len(text))
        print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)

    def wipe(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
