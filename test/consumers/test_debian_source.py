"""Debian 13's source package with the patch in its series, in place of the system's library."""
import shutil
import unittest

from consumer import SOURCES, make_patch
import chroot
from product import Case, main

DRAW = "pango-view -q --font='Gubbi 40' --text=ರಾಷ್ಟ್ರೀಯ -o /tmp/a.png {}; sha1sum </tmp/a.png"


@unittest.skipUnless(chroot.is_allowed(), "chroot is not allowed here")
class DebianSource(Case):
    def test_rebuild(self):
        system = chroot.Chroot(self.folder / "root", "trixie")
        tree = shutil.copytree(SOURCES / "trixie", system.path("/build/harfbuzz"), symlinks=True)
        (tree / "debian/patches").mkdir(exist_ok=True)
        shutil.copy(make_patch(tree, self.folder), tree / "debian/patches")
        system.sh("apt-get -qq update; apt-get -qq install --no-install-recommends pango1.0-tools "
                  "fonts-gubbi; apt-get -qq build-dep --arch-only --no-install-recommends "
                  "/build/harfbuzz")
        stock = system.sh(DRAW.format("")).stdout
        right = system.sh(DRAW.format("--language=x-hbscknda")).stdout
        self.assertNotEqual(stock, right)

        # Its check of exported symbols stays on. test_own_builds.py runs HarfBuzz's tests.
        system.sh("cd /build/harfbuzz; echo akshara.patch >>debian/patches/series;"
                  "DEB_BUILD_OPTIONS='nocheck noopt' DEB_CXXFLAGS_STRIP=-g "
                  "dpkg-buildpackage -B -uc;"
                  "dpkg -i ../libharfbuzz0b_*.deb", timeout=6000)
        self.assertEqual(system.sh(DRAW.format("")).stdout, right)
        self.assertEqual(system.sh("AKSHARA_SHAPER=ot " + DRAW.format("")).stdout, stock)


main()
