"""Four hosts, each a network namespace, with a cable between each pair that talks.

They are made inside a namespace that has no way out, and none has a name, so all vanish with their processes.
"""

import subprocess
from contextlib import contextmanager

CLIENTS, DATABASE, VENUES = "clients", "database", ("one", "two")
# From a range that is kept for documentation. Each host has one address, whichever cable leads to it.
ADDRESSES = {CLIENTS: "192.0.2.1", DATABASE: "192.0.2.2", "one": "192.0.2.11", "two": "192.0.2.12"}

_DROP_ALL = """table inet cut_{peer} {{
    chain incoming {{ type filter hook input priority 0; iifname "{peer}" drop; }}
}}"""


class Network:
    """This process is the clients' host. It can also reach the database, to verify the journal."""

    def __init__(self, stack):
        self._holders = {}
        for host in (DATABASE, *VENUES):
            # Each namespace lasts until this process ends, which closes the pipe.
            command = ["unshare", "--net", "sh", "-c", "echo; exec cat"]
            holder = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
            self._holders[host] = stack.enter_context(holder)
            holder.stdout.readline()
        for host in ADDRESSES:
            self._run(host, "ip link set lo up")
        for venue in VENUES:
            self._connect(CLIENTS, venue)
            self._connect(DATABASE, venue)
        self._connect(CLIENTS, DATABASE)

    def prefix(self, host):
        """Put it before a command, to run that on the host."""
        return [] if host == CLIENTS else ["nsenter", f"--net=/proc/{self._holders[host].pid}/ns/net"]

    @contextmanager
    def cut(self, directions):
        """Packets from the first host of each pair vanish on their way to the second. Nobody is told."""
        for sender, receiver in directions:
            self._run(receiver, "nft --file -", _DROP_ALL.format(peer=sender))
        try:
            yield
        finally:
            for sender, receiver in directions:
                self._run(receiver, f"nft delete table inet cut_{sender}")

    def _connect(self, one, other):
        """On each host, a cable has the name of the host that it leads to."""
        self._run(one, f"ip link add {other} type veth peer name {one} netns {self._holders[other].pid}")
        for host, peer in ((one, other), (other, one)):
            self._run(host, f"ip address add {ADDRESSES[host]} peer {ADDRESSES[peer]} dev {peer}")
            self._run(host, f"ip link set {peer} up")

    def _run(self, host, command, text=None):
        subprocess.run([*self.prefix(host), *command.split()], input=text, text=True, check=True)
