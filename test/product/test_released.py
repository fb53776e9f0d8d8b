"""All that was released is still there. released/ only ever grows: this also fails for what is
new and not yet listed, so that the next release is held to it."""
import re

from product import BUILD, SOURCE, Case, akshara, akshara_json, main, own_font, run

RELEASED = SOURCE / "test" / "product" / "released"
MIXED = own_font("devanagari-mixed")


def listed(kind):
    lines = (RELEASED / f"{kind}.txt").read_text().splitlines()
    return {line for line in lines if not line.startswith("#")}


def fields(value, path):
    if isinstance(value, dict):
        return {field for key, item in value.items() for field in fields(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {f"{path} list", *(field for item in value for field in fields(item, f"{path}[]"))}
    return set() if value is None else {f"{path} {type(value).__name__}"}


def functions():
    rows = run("nm", "--dynamic", "--defined-only", BUILD / "lib" / "libharfbuzz.so.0").stdout
    return set(re.findall(r" (akshara_(?!private)\w+)", rows))


def flags():
    commands = re.findall(r"^  ([a-z-]+) ", akshara("--help").stdout, re.M)
    return {f"{command} {flag}" for command in commands
            for short, long in re.findall(r"^ +(?:(-.), )?(--[\w-]+)",
                                          akshara(command, "--help").stdout, re.M)
            for flag in (short, long) if flag}


def json_fields():
    text = "र्कि प्रेम कं ि अा ಕ ट्क"
    words = RELEASED / "words.txt"
    reports = [
        ("shape", akshara_json("shape", MIXED, "कं", "--show-flags", "--show-extents")),
        ("explain", akshara_json("explain", MIXED, text)),
        ("explain", akshara_json("explain", own_font("devanagari"), text)),
        ("explain", akshara_json("explain", MIXED, "a कि", "--script=Latn")),
        ("compare", akshara_json("compare", MIXED, "--text-file", words, status=1)),
        ("compare", akshara_json("compare", MIXED, "--other-font", own_font("devanagari-bare"),
                                 "--appearance", "र्क क्म प्र", status=1)),
        ("check-font", akshara_json("check-font", MIXED, status=1)),
        ("check-font", akshara_json("check-font", own_font("devanagari-languages"), "absent.ttf",
                                    "--baseline", RELEASED / "baseline.json", status=2)),
        ("check-font", akshara_json("check-font", MIXED, MIXED, status=1)),
        ("check-font", akshara_json("check-font", own_font("malayalam"), status=None)),
        ("check-font", akshara_json("check-font", own_font("devanagari"), status=None)),
    ]
    return {field for name, report in reports for field in fields(report, name)}


class Released(Case):
    def test_functions(self):
        self.assertEqual(functions(), listed("functions"))

    def test_flags(self):
        self.assertEqual(flags(), listed("flags"))

    def test_json_fields(self):
        self.assertEqual(json_fields(), listed("json"))

    def test_a_stored_baseline(self):
        report = akshara_json("check-font", own_font("devanagari-languages"), "--baseline",
                              RELEASED / "baseline.json", "--text-file", RELEASED / "words.txt")
        self.assertGreater(report["errors"], 0)

    def test_header_and_rule_names(self):
        names = run(BUILD / "test" / "released-interface").stdout.split()
        self.assertEqual(set(names), listed("rules"))


if __name__ == "__main__":
    main()
