"""keelmark inspect: what a reader understood."""

import argparse
import json

from compute.readers import read
from compute.units import number
from config.commands.terminal import assignment, print_list, print_table


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="keelmark inspect", description="Show what a reader understood, in SI.")
    parser.add_argument("files", nargs="+", metavar="FILE", help="files or folders that form one dataset")
    parser.add_argument(
        "--set", type=assignment, action="append", default=[], metavar="NAME=VALUE", help="correct or answer the reader"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    options = parser.parse_intermixed_args(arguments)

    dataset = read(*options.files, settings=dict(options.set))
    summary = dataset.summary()
    if options.json:
        print(json.dumps(summary, indent=2, allow_nan=False))
        return 0
    print(f"{dataset.label} ({dataset.format}), {dataset.rows:,} rows")
    print_table(summary["facts"].items())
    print()
    figures = ("count", "min", "mean", "max")
    rows = [
        [c["name"], c["quantity"] or "", c["unit"] or "?", *(number(c[f]) for f in figures)] for c in summary["columns"]
    ]
    print_table([["column", "quantity", "unit", *figures], *rows])
    print_list("Notes", summary["notes"])
    return 0
