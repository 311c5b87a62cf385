"""Tables saved as JSON: by rows or by columns, as pandas, ERDDAP and most web services write them."""

import json
import re
from collections.abc import Iterator
from typing import Any

from compute.errors import InputError
from compute.readers import limits
from compute.readers.source import Source
from compute.readers.tables.dialect import is_value
from compute.readers.tables.text import head_lines, read_text
from compute.readers.tables.workbook import cell_text

_DEEPEST = 4
_PASTED = re.compile(r"(?m)^(?:```|//).*")


def is_json(source: Source) -> bool:
    start = _PASTED.sub("", "\n".join(head_lines(source)[:20]))[:2000]
    return re.match(r'\s*(?:\[\s*)?\{\s*"|\s*\[\s*\[', start) is not None


def json_rows(source: Source) -> list[list[str]]:
    """The document's largest table: a row of names, perhaps one of units, then the values."""
    text = _PASTED.sub("", read_text(source))
    try:
        tables = list(_tables(_documents(text), {}, _DEEPEST))
    except json.JSONDecodeError as error:
        raise InputError(f"this is not valid JSON: {error.msg}", line=error.lineno) from None
    except (RecursionError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError("the JSON is nested too deeply, or holds a number that is too long") from None
    if not tables:
        raise InputError("the JSON holds no table: neither a list of rows nor a set of columns")
    return [[cell_text(cell) for cell in row] for row in max(tables, key=len)]


def _documents(text: str) -> Any:
    """One document, or a list of those that follow each other as in JSON Lines."""
    decoder, space = json.JSONDecoder(), re.compile(r"\s*")
    documents, position = [], len(text) - len(text.lstrip())
    while position < len(text):
        document, position = decoder.raw_decode(text, position)
        documents.append(document)
        position = gap.end() if (gap := space.match(text, position)) else position
    return documents[0] if len(documents) == 1 else documents


def _tables(node: Any, units: Any, depth: int) -> Iterator[list[list[Any]]]:
    if isinstance(node, list) and node:
        if all(isinstance(row, dict) for row in node):
            yield _from_rows([_flat(row) for row in node])
        elif all(isinstance(row, list) for row in node):
            yield node
    if not isinstance(node, dict):
        return
    names, rows = node.get("columns") or node.get("columnNames"), node.get("data") or node.get("rows")
    if isinstance(names, list) and isinstance(rows, list) and all(isinstance(row, list) for row in rows):
        if isinstance(index := node.get("index"), list) and len(index) == len(rows):
            names, rows = ["index", *names], [[key, *row] for key, row in zip(index, rows, strict=True)]
        stated = node.get("columnUnits")
        yield [names, *([stated] if isinstance(stated, list) else []), *rows]
        return
    yield from _from_columns(node, units if isinstance(units, dict) else {})
    for key, child in node.items() if depth else ():
        yield from _tables(child, node.get(f"{key}_units"), depth - 1)


def _from_columns(node: dict[str, Any], units: dict[str, Any]) -> Iterator[list[list[Any]]]:
    lists = {key: v for key, v in node.items() if isinstance(v, list) and v and not isinstance(v[0], list | dict)}
    if lists:
        length = max(map(len, lists.values()))
        if short := [key for key, values in lists.items() if length / 2 < len(values) < length]:
            raise InputError(f"it has {len(lists[short[0]]):,} values, where another has {length:,}", field=short[0])
        lists = {key: values for key, values in lists.items() if len(values) == length}
        names = [f"{key} [{units[key]}]" if key in units else key for key in lists]
        yield [names, *map(list, zip(*lists.values(), strict=True))]
    objects = {key: value for key, value in node.items() if isinstance(value, dict) and value}
    if objects and all(map(is_value, objects)):
        yield _from_rows([{"index": key, **_flat(row)} for key, row in objects.items()])
    elif columns := {key: column for key, column in objects.items() if is_value(next(iter(column)))}:
        index = dict.fromkeys(key for column in columns.values() for key in column)
        limits.require_within(len(index) * len(columns), limits.WORKBOOK_CELLS, "cells in the table")
        yield [["index", *columns], *([key, *(column.get(key) for column in columns.values())] for key in index)]


def _from_rows(rows: list[dict[str, Any]]) -> list[list[Any]]:
    names = list(dict.fromkeys(name for row in rows for name in row))
    limits.require_within(len(names) * len(rows), limits.WORKBOOK_CELLS, "cells in the table")
    return [names, *([row.get(name) for name in names] for row in rows)]


def _flat(row: dict[str, Any]) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in row.items():
        flat |= {f"{key} {k}": v for k, v in _flat(value).items()} if isinstance(value, dict) else {key: value}
    return flat
