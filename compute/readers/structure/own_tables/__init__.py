"""The tables whose columns Keelmark defines. docs/tables.md lists them."""
