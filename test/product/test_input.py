"""Text files as people save them."""
import itertools
import os
import subprocess

from product import AKSHARA, Case, akshara, main, own_font

FONT = own_font("devanagari")
LINES = ["हिन्दी क्षेत्र", "", "र्कि a", "कंंं"]
COMMANDS = {"shape": 0, "explain": 0, "compare --shapers=akshara,akshara_windows": 1}


class Input(Case):
    def test_same_result_however_saved(self):
        encodings = itertools.product(["utf-8", "utf-16-le", "utf-16-be"], ["", "\ufeff"],
                                      ["\n", "\r\n", "\r"], [True, False])
        files = [(mark + end.join(LINES) + end * final).encode(encoding)
                 for encoding, mark, end, final in encodings]
        for command, status in COMMANDS.items():
            arguments = [*command.split(), FONT]
            expected = akshara(*arguments, stdin=files[0], status=status).stdout
            self.assertIn("reph.above" if status == 0 else "strict-syllables", expected)
            for contents in files:
                with self.subTest(command=command, contents=contents):
                    piped = akshara(*arguments, stdin=contents, status=status)
                    self.assertEqual(piped.stdout, expected)
                    path = self.write("text", contents)
                    read = akshara(*arguments, "--text-file", path, status=status)
                    self.assertEqual(read.stdout.replace(str(path), "standard input"), expected)

    def test_any_locale(self):
        expected = akshara("explain", FONT, LINES[0]).stdout
        for locale in ("C", "POSIX", "de_DE.ISO-8859-1", "hi_IN.UTF-8"):
            self.assertEqual(akshara("explain", FONT, LINES[0], env={"LC_ALL": locale}).stdout,
                             expected)

    def test_pipe_that_trickles(self):
        process = subprocess.Popen([AKSHARA, "shape", FONT], stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, bufsize=0)
        for byte in "\r\n".join(LINES).encode("utf-16-le"):
            process.stdin.write(bytes([byte]))
        self.assertEqual(process.communicate()[0].decode(),
                         akshara("shape", FONT, "\n".join(LINES)).stdout)

    def test_not_unicode(self):
        start = "क\nख\n"
        files = {
            "legacy encoding": start.encode() + "café\n".encode("cp1252"),
            "cut off": (start + "ग").encode()[:-1],
            "binary file": start.encode() + b"\0\0\0\1",
            "surrogate": start.encode("utf-16") + b"\x00\xd8a\0",
        }
        for (cause, contents), command in itertools.product(files.items(), COMMANDS):
            with self.subTest(command=command, cause=cause):
                path = self.write("bad.txt", contents)
                for part in (f"{path}:3: ", cause):
                    self.assert_refused(part, *command.split(), FONT, "--text-file", path)

    def test_missing_file(self):
        self.assert_refused("absent: No such file", "shape", FONT, "--text-file=absent")

    def test_endless_line(self):
        path = self.write("long", "क\n" + "क" * (6 << 20))
        for command in COMMANDS:
            self.assert_refused(":2: the line is longer than 16 MiB", *command.split(), FONT,
                                "--text-file", path)

    def peak_kib(self, command, lines):
        path = self.write("many", "कि क्ष र्क हिन्दी क्षेत्र धार्मिक\n" * lines)
        # AddressSanitizer would keep what is freed.
        process = subprocess.Popen([AKSHARA, *command.split(), FONT, "--text-file", path],
                                   stdout=subprocess.DEVNULL,
                                   env={**os.environ, "ASAN_OPTIONS": "quarantine_size_mb=0"})
        with open(f"/proc/{process.pid}/status") as status:
            peak = 0
            while process.poll() is None:
                status.seek(0)
                peak = max([peak, *(int(row.split()[1]) for row in status if "VmHWM" in row)])
        self.assertEqual(process.returncode, 0)
        return peak

    def test_constant_memory(self):
        for command, lines in (("shape", 20000), ("compare", 20000), ("explain", 1000)):
            with self.subTest(command):
                few = self.peak_kib(command, lines)
                self.assertLess(self.peak_kib(command, 5 * lines), few + 4096)


main()
