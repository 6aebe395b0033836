"""Refuses a list that would not fit, before the system ends the process for it."""

import os
import re
from contextlib import suppress
from pathlib import Path


def _available() -> float:
    """The bytes that may still be had, as far as the system tells."""
    limits = [float("inf")]
    with suppress(AttributeError, OSError, ValueError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(OSError):
        if free := re.search(r"MemAvailable: *(\d+) kB", Path("/proc/meminfo").read_text()):
            limits.append(1024 * int(free[1]))
    # A container's limit; without one the file says "max".
    with suppress(OSError, ValueError):
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    # A limit on the address space, as `ulimit -v` sets.
    with suppress(ImportError, OSError, ValueError):
        import resource

        if (most := resource.getrlimit(resource.RLIMIT_AS)[0]) != resource.RLIM_INFINITY:
            pages = int(Path("/proc/self/statm").read_text().split()[0])
            limits.append(most - pages * resource.getpagesize())
    return min(limits)


def check_room(count: int, what: str, bytes_each: int, instead: str) -> None:
    """Raises `MemoryError` unless `count` of `what` fit."""
    needed = count * bytes_each
    if needed > 2**24 and needed > (available := _available()):
        raise MemoryError(
            f"{count:,} {what} would take {needed / 2**30:,.1f} GiB, "
            f"and {available / 2**30:,.1f} GiB are free; {instead}"
        )
