"""The layout that docs/architecture.md describes."""
import graphlib
import re

from product import BUILD, SOURCE, Case, main, run

# Each may use only those before it.
LAYERS = ["support", "fonts", "judge", "jobs", "command", "native", "wasm"]
TOOLS = SOURCE / "tools"
FILES = [path for layer in LAYERS for path in (TOOLS / layer).rglob("*.[ch]")]


def included(path):
    names = re.findall(r'^#include "(.*)"', path.read_text(), re.M)
    return [
        found for name in names for found in (path.parent / name, TOOLS / name) if found.exists()
    ]


def layer_of(path):
    return LAYERS.index(path.relative_to(TOOLS).parts[0])


class Layers(Case):
    def test_a_folder_uses_only_those_above_it(self):
        self.assertEqual([(path, other) for path in FILES for other in included(path)
                          if layer_of(other) > layer_of(path)], [])

    def test_no_files_call_each_other_in_a_circle(self):
        folder = BUILD / "tools/CMakeFiles/akshara_tools.dir"
        rows = {
            path: [
                line.split()[-2:]
                for line in run("nm", "-g", folder / f"{path}.o").stdout.splitlines()
            ]
            for path in (each.relative_to(TOOLS) for each in FILES if layer_of(each) < 5)
            if path.suffix == ".c"
        }
        homes = {name: path for path in rows for kind, name in rows[path] if kind != "U"}
        graph = {path: {homes[name] for kind, name in rows[path] if kind == "U" and name in homes}
                 for path in rows}
        self.assertEqual(set(graphlib.TopologicalSorter(graph).static_order()), set(graph))

    def test_only_the_traits_name_a_script(self):
        names = "DEVANAGARI|BENGALI|GURMUKHI|GUJARATI|ORIYA|TAMIL|TELUGU|KANNADA|MALAYALAM|SINHALA"
        files = [*FILES, *(SOURCE / "shaper/symptoms").glob("*.[ch]")]
        self.assertEqual(
            {path.name
             for path in files if re.search(f"HB_SCRIPT_({names})", path.read_text())},
            {"scripts.c", "conventions.c"})


main()
