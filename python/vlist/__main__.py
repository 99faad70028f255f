"""The `vlist` command."""

import signal
import sys

from ._native import run_command


def main() -> int:
    # Python would only note Ctrl-C, and act on it once the command is over.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return run_command(["vlist", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
