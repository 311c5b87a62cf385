"""Finds each file's reader, pairs the files that belong together, and joins what they give."""

import importlib
import pkgutil
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from compute.datasets.dataset import Dataset, Origin
from compute.errors import InputError
from compute.readers.limits import require_size
from compute.readers.source import Match, Reader, Settings, Source


@cache
def readers() -> list[Reader]:
    modules = pkgutil.walk_packages([str(Path(__file__).parent)], "compute.readers.")
    declared = (vars(importlib.import_module(module.name)).get("READER") for module in modules)
    return [reader for reader in declared if reader]


def read(*paths: str | Path, settings: Mapping[str, str] | None = None) -> Dataset:
    """The dataset that these files and folders hold together."""
    return read_sources([source for path in paths for source in _files(Path(path))], settings)


def read_sources(sources: Sequence[Source], settings: Mapping[str, str] | None = None) -> Dataset:
    answers = Settings(settings)
    for source in sources:
        require_size(source.size, file=source.name)
    datasets = [_read(reader, source, companions, answers) for reader, source, companions in _pair(sources)]
    dataset = datasets[0] if len(datasets) == 1 else _join(datasets)
    if unused := sorted(set(answers.given) - answers.asked):
        raise InputError("no such setting for this file", file=sources[0].name, field=unused[0])
    dataset.origins = [Origin(name=source.name, sha256=source.sha256) for source in sources]
    dataset.settings = answers.given
    return dataset


def _files(path: Path) -> Iterator[Source]:
    if path.is_dir():
        yield from (Source(str(f.relative_to(path)), f) for f in sorted(path.rglob("*")) if f.is_file())
    elif path.is_file():
        yield Source(path.name, path)
    else:
        raise InputError("no such file or folder", file=str(path))


def _pair(sources: Sequence[Source]) -> Iterator[tuple[Reader, Source, list[Source]]]:
    if not sources:
        raise InputError("there are no files to read")
    matches = [(*max(((r.detect(s), r) for r in readers()), key=lambda m: m[0]), s) for s in sources]
    free = dict.fromkeys(sources)
    for match, reader, source in sorted(matches, key=lambda m: -m[0]):
        if source not in free:
            continue
        if match is Match.NO:
            cause = "the format is not one that Keelmark reads" if source.size else "the file is empty"
            raise InputError(cause, file=source.name)
        del free[source]
        companions = reader.companions(source, list(free))
        for companion in companions:
            del free[companion]
        yield reader, source, companions


def _read(reader: Reader, source: Source, companions: list[Source], settings: Settings) -> Dataset:
    try:
        dataset = reader.read(source, companions, settings)
    except InputError as error:
        error.file = error.file or source.name
        raise
    except MemoryError:
        raise InputError("reading it takes more memory than is allowed", file=source.name) from None
    except Exception as error:
        if "TimeLimit" in type(error).__name__:
            raise
        raise InputError(f"it is damaged, or is not laid out as {reader.label} is", file=source.name) from error
    dataset.format = dataset.format or reader.format
    dataset.origins = [Origin(name=each.name, sha256=each.sha256) for each in (source, *companions)]
    return dataset


def _join(datasets: list[Dataset]) -> Dataset:
    first = datasets[0]
    joined = first.join(datasets) if all(d.kind == first.kind for d in datasets) else None
    if joined is None:
        held = "; ".join(f"{d.origins[0].name}: {d.label.lower()}" for d in datasets[:5])
        raise InputError(f"these files do not form one dataset ({held}). Give them separately")
    return joined
