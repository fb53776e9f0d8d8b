"""Akshara's whole life on Debian 13, in a chroot: built as the README says, installed, turned on,
overtaken by updates of the system's HarfBuzz, and removed. The steps depend on one another."""
import shutil
import socket
import unittest

import chroot
from product import CORPUS, SHARED_FONTS, SOURCE, Case, main

PANGO = 'pango-view -q --font="Noto Sans Kannada 20" --text=ಸೂರ್ಯ -o /tmp/pango.png'
QT = '/src/test/product/qt_text.py /tmp/qt.png "Noto Sans Kannada" ಸೂರ್ಯ'
FONT = "/usr/share/fonts/truetype/noto/NotoSansKannada-Regular.ttf"
SUBSET = (f"hb-subset {FONT} ಸೂರ್ಯ -o /tmp/subset.ttf && "
          "hb-shape --shapers=ot /tmp/subset.ttf ಸೂರ್ಯ")
VIEW = f"hb-view {FONT} ಸೂರ್ಯ -o /tmp/view.png"
SETTINGS = ("find /etc /var/lib/akshara /usr/lib/akshara-enabled -type f -exec sha256sum {} + "
            "-o -print 2>/dev/null | sort")

# Repacks the system's library as another revision, with other bytes.
REVISE = """cd /tmp; rm -rf revised; dpkg-deb -R libharfbuzz0b_*.deb revised
    echo {0} >>"$(realpath revised/usr/lib/*/libharfbuzz.so.0)"
    sed -i 's/^Version: .*/&+{0}/' revised/DEBIAN/control
    dpkg-deb -Znone -b revised revised.deb; dpkg -i revised.deb"""
RESTORE = "dpkg -i /tmp/libharfbuzz0b_*.deb"
OWN_LIBRARY = """mkdir -p /opt/own; cd /opt/own
    echo 'int hb_of_the_future(void) { return 0; }' >library.c
    echo 'int hb_of_the_future(void); int main(void) { return hb_of_the_future(); }' >program.c
    cc -shared -fPIC -Wl,-soname,libharfbuzz.so.0 library.c -o libharfbuzz.so.0
    cc program.c libharfbuzz.so.0 -Wl,--enable-new-dtags,-rpath,/opt/own -o program; ./program"""

# As WebKitGTK's sandbox does, for its web process. Each command has mounts of its own.
HIDE_VAR = "mount -t tmpfs none /var/lib; AKSHARA_DEBUG=1"
DEPENDENCIES = """mkdir -p /tmp/package/debian; cd /tmp/package; touch debian/control
    dpkg-shlibdeps -O /usr/bin/hb-shape"""
OTHER_ROOT = """mkdir -p /tmp/other/var/lib/dpkg; touch /tmp/other/var/lib/dpkg/status
    dpkg --root=/tmp/other --force-depends --unpack /tmp/revised.deb"""
# The switch as Akshara 0.2 leaves it.
OLD_SWITCH = """akshara disable; head='# Written by: /usr/bin/akshara'
    link=/var/lib/akshara/enabled
    note="# 'akshara disable' removes it."; command="'/usr/bin/akshara'"
    printf '%s\\n' "$head" "$note" $link >/etc/ld.so.conf.d/00-akshara.conf
    printf '%s\\n' "$head" "$note" \\
        "post-invoke=test -x $command && $command refresh || rm -f $link || true" \\
        >/etc/dpkg/dpkg.cfg.d/akshara
    ln -s "$(readlink /var/lib/akshara/packaged)" $link; ldconfig"""
LEDGER = """cd /src; cmake -B build -DAKSHARA_TESTS=ON; ninja -C build test-ledger
    build/test/test-ledger"""
# ffmpeg names Latin for all text.
FFMPEG = ("ffmpeg -loglevel error -f lavfi -i color=white:500x100 -frames:v 1 -f framemd5 -vf "
          "'drawtext=text=हिन्दी किताब:fontsize=60:y=20:fontfile="
          "/usr/share/fonts/truetype/lohit-devanagari/Lohit-Devanagari.ttf' -")
RIGHT_SCRIPT = """cc -shared -fPIC -I /src/build/harfbuzz/*/src /src/test/product/right-script.c \\
    -o /tmp/right.so; LD_PRELOAD=/tmp/right.so"""
FONTS = "fonts-indic fonts-freefont-ttf fonts-sil-annapurna fonts-samyak fonts-lklug-sinhala"


@unittest.skipUnless(chroot.is_allowed(), "chroot is not allowed here")
class Debian13(Case):
    def expect_programs(self, on, before=""):
        for program in (PANGO, QT, SUBSET, VIEW):
            done = self.sh(f"{before}\nexport AKSHARA_DEBUG=1; {program}")
            self.assertEqual("akshara: shaper=akshara script=Knda" in done.stderr, on, program)

    def expect_status(self, status, words):
        self.assertIn(words, self.sh("akshara status", status=status).stdout)

    def build(self):
        self.sh("apt-get -qq update; apt-get -qq install --no-install-recommends pango1.0-tools "
                f"libharfbuzz-bin python3-pyqt6 qt6-qpa-plugins python3-fonttools ffmpeg "
                f"{FONTS}")
        self.assertIn("rule mixed-model", self.sh("cd /src; ./run").stdout)
        self.assertIn("libharfbuzz-cairo.so.0", self.sh("ls /src/build/lib").stdout)
        self.sh("cd /src; ./run package; cd /tmp; apt-get -qq download libharfbuzz0b")

    def ledger(self):
        """Debian 13's fonts are other releases than Debian 12's."""
        shutil.copytree(CORPUS, self.system.path("/src/build/corpus"), dirs_exist_ok=True)
        if SHARED_FONTS.is_dir():
            shutil.copytree(SHARED_FONTS, self.system.path("/shared/fonts"))
        self.assertNotIn("not in the ledger: FreeSerif", self.sh(LEDGER).stderr)

    def ffmpeg(self):
        right = self.sh(f"{RIGHT_SCRIPT} {FFMPEG}").stdout
        self.assertEqual(self.sh(f"/src/build/bin/akshara run -- {FFMPEG}").stdout, right)
        self.assertNotEqual(self.sh(FFMPEG).stdout, right)

    def only_root_may_enable_only_roots_files(self):
        nobody = "setpriv --reuid=65534 --regid=65534 --clear-groups"
        self.assertIn("needs root", self.sh(f"{nobody} akshara enable", status=2).stderr)
        done = self.sh("cmake --install /src/build --prefix /opt/users; chown 65534 /opt/users;"
                       "/opt/users/bin/akshara enable", status=2)
        self.assertIn("others than root can change /opt/users", done.stderr)

    def switch(self):
        before = self.sh(SETTINGS).stdout
        self.expect_status(1, "is off")
        self.expect_programs(False)
        self.sh("akshara enable; akshara enable")
        self.expect_status(0, "on for every program")
        self.expect_programs(True)
        self.sh(OWN_LIBRARY)
        self.assertIn("akshara: shaper", self.sh(f"{HIDE_VAR} {VIEW}").stderr)
        self.assertRegex(self.sh(DEPENDENCIES).stdout, r"=.*libharfbuzz0b \(>= ")
        self.sh("akshara disable; akshara disable")
        self.assertEqual(self.sh(SETTINGS).stdout, before)
        self.expect_programs(False)

    def update(self):
        self.sh("akshara enable; akshara run --env >/tmp/packaged;"
                "/src/build/bin/akshara run --env >/tmp/built")
        self.expect_programs(True, ". /tmp/built")
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as log:
            log.bind(str(self.system.path("/dev/log")))
            self.assertIn("./run package", self.sh(REVISE.format("security1")).stderr)
            self.assertRegex(log.recv(4096, socket.MSG_DONTWAIT), b"akshara: .*cd '/src' && ./run")
        self.expect_status(1, "+security1")
        self.expect_status(1, "cd '/src' && ./run package")
        refusal = self.sh("/src/scripts/fetch-harfbuzz /tmp/source", status=1).stderr
        self.assertRegex(refusal, r"\+security1 is installed, but apt has the source only of 10")
        # The last is a session that began before the update.
        for before in ("", ". /tmp/built", ". /tmp/packaged",
                       "eval $(grep ^LD_ /tmp/packaged); export LD_LIBRARY_PATH"):
            self.expect_programs(False, before)
        self.assertIn("./run package", self.sh(". /tmp/built").stderr)
        done = self.sh(f"AKSHARA_DEBUG=1 akshara run -- {PANGO}")
        self.assertRegex(done.stderr, r"\Aakshara: the system's HarfBuzz has changed.*\n\Z")
        self.sh("akshara enable", status=2)
        self.sh(RESTORE)
        self.expect_status(0, "on for every program.")
        self.sh(OTHER_ROOT)
        self.expect_status(0, "on for every program.")

    def upgrade(self):
        self.sh(OLD_SWITCH)
        self.expect_status(0, "but those in a sandbox")
        self.expect_programs(True)
        self.sh("apt-get -qq install --reinstall /src/build/akshara_*.deb")
        self.expect_status(0, "on for every program.")
        self.sh("test ! -L /var/lib/akshara/enabled; ! grep -r /var/lib/akshara /etc")

    def as_a_derivative(self):
        self.sh("cp /usr/lib/os-release /tmp; sed -i 's/^ID=.*/ID=linuxmint/; s/trixie/gigi/' "
                "/usr/lib/os-release; /src/scripts/fetch-harfbuzz /tmp/source;"
                "test -f /tmp/source/src/hb.h; rm -r /tmp/source; cp /tmp/os-release /usr/lib")

    def without_the_package(self):
        self.sh("cmake --install /src/build --prefix /opt/akshara; /opt/akshara/bin/akshara enable")
        self.expect_programs(True)
        self.sh(REVISE.format("security2"))
        self.expect_programs(False)
        self.sh(f"{RESTORE}; /opt/akshara/bin/akshara status; rm -r /opt/akshara; {RESTORE}")
        self.expect_programs(False)

    def test_life(self):
        system = self.system = chroot.Chroot(self.folder / "root", "trixie")
        self.sh = system.sh
        shutil.copytree(SOURCE, system.path("/src"),
                        ignore=shutil.ignore_patterns(".git", "build", "node_modules"))
        self.build()
        self.ffmpeg()
        self.ledger()
        self.as_a_derivative()
        before = self.sh(SETTINGS).stdout
        self.sh("apt-get -qq install /src/build/akshara_*.deb")
        self.only_root_may_enable_only_roots_files()
        self.switch()
        self.update()
        self.upgrade()
        self.sh("apt-get -qq remove akshara")
        self.assertEqual(self.sh(SETTINGS).stdout, before)
        # Also if the command is broken by then.
        self.sh("apt-get -qq install /src/build/akshara_*.deb; akshara enable; rm /usr/bin/akshara;"
                "apt-get -qq purge akshara")
        self.assertEqual(self.sh(SETTINGS).stdout, before)
        self.expect_programs(False)
        self.without_the_package()


main()
