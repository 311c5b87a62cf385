#!/usr/bin/env python
import sys

from config.command import main

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or ["help"]))
