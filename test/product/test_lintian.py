"""Debian's own checker, on the package."""
from product import BUILD, Case, main, run


class Lintian(Case):
    def test_no_errors(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("akshara_*.deb")
        run("lintian", "--fail-on", "error", package)


main()
