"""A Debian system in a folder, for tests that change a whole system."""
import os
import shutil
from pathlib import Path

from product import run

# /proc is mounted in a namespace that ends with the command, so nothing stays mounted.
ENTER = 'mount -t proc proc "$0/proc"; exec chroot "$0" "$@"'
ENVIRONMENT = ["env", "-i", "PATH=/usr/sbin:/usr/bin", "HOME=/root", "LANG=C.UTF-8",
               "DEBIAN_FRONTEND=noninteractive",
               *(f"{name}={value}" for name, value in os.environ.items()
                 if name.lower().endswith("_proxy"))]


def is_allowed():
    return os.geteuid() == 0 and not run("unshare", "--mount", "sh", "-ec", ENTER, "/", "true",
                                         status=None).returncode


def archive():
    """The one that this machine has Debian from."""
    rows = run("apt-get", "indextargets", "--format", "$(LABEL) $(REPO_URI)",
               "Identifier: Packages", "Origin: Debian").stdout.splitlines()
    return next(row.split()[1] for row in rows if row.split()[0] == "Debian")


class Chroot:
    def __init__(self, root, suite):
        self.root = root
        run("debootstrap", "--variant=minbase", suite, root, archive())
        settings = run("apt-config", "dump", "Acquire::http", "Acquire::https").stdout
        self.path("/etc/apt/apt.conf.d/machine").write_text(settings + 'Acquire::Retries "3";\n')
        self.path("/etc/dpkg/dpkg.cfg.d/quick").write_text("force-unsafe-io\n")
        shutil.copy("/etc/hosts", self.path("/etc/hosts"))

    def path(self, inside):
        return self.root / Path(inside).relative_to("/")

    def sh(self, script, status=0, timeout=1800):
        return run("unshare", "--mount", "sh", "-ec", ENTER, self.root, *ENVIRONMENT, "sh", "-ec",
                   script, status=status, timeout=timeout)
