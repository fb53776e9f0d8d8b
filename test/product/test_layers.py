"""The layout that docs/architecture.md describes."""
import graphlib
import re

from product import BUILD, SOURCE, Case, main, run

# In each tree, a folder may use only those before it.
TREES = {
    SOURCE / "shaper": ["include", "common", "core", "symptoms", "corrections", "api", "host"],
    SOURCE / "tools": ["support", "fonts", "judge", "jobs", "command", "native", "wasm"],
}
TOOLS, SHAPER = SOURCE / "tools", SOURCE / "shaper"


def files_of(tree):
    return [path for layer in TREES[tree] for pattern in ("*.[ch]", "*.cc", "*.hh")
            for path in (tree / layer).rglob(pattern)]


def included(tree, path):
    names = re.findall(r'^#include "(.*)"', path.read_text(), re.M)
    return [
        found for name in names for found in (path.parent / name, tree / name) if found.exists()
    ]


def layer_of(tree, path):
    return TREES[tree].index(path.relative_to(tree).parts[0])


def has_source(tree, target, path):
    """The build folder may have objects of files that are gone, or that are now in one unit."""
    name = str(path.relative_to(target).with_suffix("")).removeprefix("__/shaper/")
    return target.name != "akshara_core.dir" and (tree / name).exists()


def calls_between(objects):
    rows = {path: [line.split()[-2:] for line in run("nm", "-g", path).stdout.splitlines()]
            for path in objects}
    homes = {name: path for path in rows for kind, name in rows[path] if kind != "U"}
    return {path: {homes[name] for kind, name in rows[path] if kind == "U" and name in homes}
            for path in rows}


class Layers(Case):
    def test_a_folder_uses_only_those_above_it(self):
        self.assertEqual([(path, other) for tree in TREES for path in files_of(tree)
                          for other in included(tree, path)
                          if layer_of(tree, other) > layer_of(tree, path)], [])

    def test_no_c_files_call_each_other_in_a_circle(self):
        for tree, targets in ((TOOLS, ["tools/CMakeFiles/akshara_tools.dir"]),
                              (SHAPER,
                               ["shaper/CMakeFiles/*.dir", "test/CMakeFiles/core_files.dir"])):
            graph = calls_between(path for each in targets for target in BUILD.glob(each)
                                  for path in target.rglob("*.c.o")
                                  if has_source(tree, target, path))
            self.assertGreater(len(graph), 40)
            self.assertEqual(set(graphlib.TopologicalSorter(graph).static_order()), set(graph))

    def test_only_the_traits_name_a_script(self):
        names = "DEVANAGARI|BENGALI|GURMUKHI|GUJARATI|ORIYA|TAMIL|TELUGU|KANNADA|MALAYALAM|SINHALA"
        files = [*files_of(TOOLS), *(SHAPER / "symptoms").glob("*.[ch]")]
        self.assertEqual(
            {path.name
             for path in files if re.search(f"HB_SCRIPT_({names})", path.read_text())},
            {"scripts.c", "conventions.c"})


main()
