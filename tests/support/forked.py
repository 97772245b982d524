"""`venue serve` in a process forked from one that has loaded its modules, which is most of a start."""

import json
import os
import socket
import subprocess
import sys
from functools import cache
from pathlib import Path

from venue.kit import nursery
from venue.kit.process import VenueProcess


class ForkedProcess(VenueProcess):
    def _launch(self):
        environment = {name: value for name, value in os.environ.items() if name != "VENUE_DATABASE"}
        order = {"arguments": self._arguments()}
        request = {"order": order, "with_web": True, "folder": str(Path.cwd()), "environment": environment}
        (log_out, log_in), (status_out, status_in) = os.pipe(), os.pipe()
        socket.send_fds(_parent()[1], [json.dumps(request).encode()], [log_in, status_in])
        os.close(log_in), os.close(status_in)
        return nursery.ForkedVenue(log_out, status_out)


@cache
def _parent():
    """It ends when its socket closes, with this process."""
    ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    with theirs:
        command, root = [sys.executable, "-m", __name__], Path(__file__).parents[2]
        return subprocess.Popen(command, stdin=theirs.fileno(), stdout=subprocess.DEVNULL, cwd=root), ours


def _run(arguments):
    sys.argv[1:] = arguments
    try:
        main()
    except SystemExit as ending:
        return ending.code or 0
    return 0


if __name__ == "__main__":
    import venue.cli.serve  # noqa: F401
    from venue.cli.main import main

    nursery.serve = _run
    nursery._attend(socket.socket(fileno=0))
