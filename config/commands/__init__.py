"""The subcommands of `keelmark`. Each module has `main(arguments) -> exit status`."""
