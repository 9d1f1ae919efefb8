"""When a panel draws: at once, or, within a drag, just after the kernel has answered."""

import asyncio
import time
from collections.abc import Callable
from threading import Lock

_DRAG_GAP = 0.2  # seconds after a frame within which a new value continues a drag
_FLUSH = 0.001  # seconds in which the kernel sends its answer


class Pacer:
    """Calls `paint` for the newest state. Requests that come in meanwhile make one more call."""

    def __init__(self, paint: Callable[[], None]) -> None:
        self.is_stale = False
        self._paint, self._painting, self._painted_at = paint, Lock(), -float("inf")

    def now(self) -> None:
        """Paint before returning, unless another thread is at it and will."""
        self.is_stale = True
        self._catch_up()

    def soon(self) -> None:
        """Like `now`, but in a drag the browser gets its answer first.

        It holds back the next value until then, which can so travel while this frame is drawn.
        """
        try:
            loop = asyncio.get_running_loop()
        except RuntimeError:
            loop = None
        if loop is None or time.monotonic() - self._painted_at > _DRAG_GAP:
            self.now()
        else:
            self.is_stale = True
            loop.call_later(_FLUSH, self._catch_up)

    def _catch_up(self) -> None:
        while self.is_stale and self._painting.acquire(blocking=False):
            try:
                self.is_stale = False
                self._paint()
            finally:
                self._painted_at = time.monotonic()
                self._painting.release()
