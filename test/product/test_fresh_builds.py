"""Builds from a git URL, as a newcomer and as another CMake project would."""
import json
import os
import shutil

from installed import build_example, check_command
from product import SOURCE, Case, main, run

HOST = os.environ["AKSHARA_HOST_SOURCE"]


class FreshBuilds(Case):
    def setUp(self):
        """Makes a repository of the files as they are now, committed or not."""
        super().setUp()
        origin = self.folder / "origin"
        shutil.copytree(SOURCE, origin,
                        ignore=shutil.ignore_patterns(".git", "build", "node_modules"))
        git = ["git", "-C", origin, "-c", "user.name=Test", "-c", "user.email=test@invalid"]
        run(*git, "init", "--initial-branch=main")
        run(*git, "add", ".")
        run(*git, "commit", "--no-gpg-sign", "--message=All")
        self.url = f"file://{origin}"

    def test_clone_run_install_and_delete(self):
        clone = self.folder / "a clone"
        run("git", "clone", self.url, clone)
        output = run(clone / "run", env={"HARFBUZZ_SOURCE": HOST}).stdout
        self.assertEqual(output.count("0 of 1 lines differ between akshara and ot"), 3)
        self.assertIn("rule mixed-model", output)
        self.assertEqual(run("git", "-C", clone, "status", "--porcelain").stdout, "")

        run("cmake", "--install", clone / "build", "--prefix", self.folder / "tree")
        shutil.rmtree(clone)
        check_command(self.folder / "tree" / "bin" / "akshara", self.folder / "tree")

    def test_fetch_content(self):
        build = self.folder / "example"
        build_example(build, f"-DAKSHARA_GIT={self.url}", f"-DHARFBUZZ_SOURCE={HOST}",
                      "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
        commands = {entry["file"]: entry["command"]
                    for entry in json.loads((build / "compile_commands.json").read_text())}
        for file, command in commands.items():
            self.assertEqual(" -O2 " in command, not file.endswith("shape-word.c"), command)
            self.assertNotIn("/tools/native/", file)


main()
