"""Which columns give the starts and the ends."""

from typing import Any


def with_ends(options: dict[str, Any]) -> dict[str, Any]:
    """`options` with the columns `start` and `end`, unless it names others in their place."""
    if options.get("point") is not None:
        if any(options.get(key) not in (None, key) for key in ("start", "end")):
            raise TypeError("give point, or start and end; not both")
        if options.get("duration") is not None:
            raise TypeError("give point or duration, not both")
        return {**options, "start": None, "end": None}
    if options.get("duration") is None:
        return {"start": "start", "end": "end", **options}
    if options.get("end") not in (None, "end"):
        raise TypeError("give end or duration, not both")
    return {"start": "start", **options, "end": None}


def inherited(reading: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """The options for a second frame: those `given`, and those of the first that they leave."""
    replaced: set[str] = set()
    if given.keys() & {"start", "end", "duration"}:
        replaced |= {"point"}
    if given.keys() & {"end", "duration", "point"}:
        replaced |= {"end", "duration", "duration_unit"}
    if "point" in given:
        replaced |= {"start", "end_date", "open_ends"}
    return {key: value for key, value in reading.items() if key not in replaced} | given
