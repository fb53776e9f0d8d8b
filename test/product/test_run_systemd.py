"""systemd's own reader of environment.d, on what `akshara run --env` prints."""
from product import BUILD, Case, akshara, main, run

GENERATOR = "usr/lib/systemd/user-environment-generators/30-systemd-environment-d-generator"


class Systemd(Case):
    def test_env(self):
        """The packages are unpacked, not installed, which would change the machine."""
        run("apt-get", "-qq", "-o", "APT::Sandbox::User=root", "download", "systemd",
            "libsystemd-shared", cwd=self.folder)
        for package in self.folder.glob("*.deb"):
            run("dpkg-deb", "--extract", package, self.folder)
        own = next(self.folder.rglob("libsystemd-shared*.so")).parent
        self.write("environment.d/akshara.conf", akshara("run", "--env").stdout)
        done = run(self.folder / GENERATOR,
                   env={"XDG_CONFIG_HOME": str(self.folder), "LD_LIBRARY_PATH": str(own)})
        self.assertLessEqual({f"LD_LIBRARY_PATH={(BUILD / 'lib').resolve()}:{own}",
                              "AKSHARA_SHAPER=akshara"}, set(done.stdout.splitlines()))
        self.assertEqual(done.stderr, "")


main()
