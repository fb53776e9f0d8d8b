"""Checks of a built or installed tree, from the side of its users."""
from product import SOURCE, own_font, run

EXAMPLE = SOURCE / "examples"


def check_example(program):
    """It gets a correction, so the library is ours."""
    output = run(program, own_font("devanagari-mixed"), "प्रेम").stdout
    assert output == "[pa=0|ra.below=0|matra_e=0|ma=12]\n2 syllables\n", output


def build_example(folder, *settings):
    run("cmake", "-S", EXAMPLE, "-B", folder, *settings)
    run("cmake", "--build", folder, "--parallel", "2", "--target", "shape-word")
    check_example(folder / "shape-word")
    run("cmake", "--install", folder, "--prefix", folder / "installed")
    installed = [path for path in (folder / "installed").rglob("*") if path.is_file()]
    assert installed == [folder / "installed" / "bin" / "shape-word"], installed
    check_example(installed[0])


def check_command(command, tree):
    """It works, with the libraries of that tree."""
    assert "ra.below" in run(command, "shape", own_font("devanagari-mixed"), "प्र").stdout
    loaded = run(command, "run", "sh", "-c", 'ldd "$(command -v hb-subset)"').stdout
    rows = [row for row in loaded.splitlines() if "libharfbuzz" in row]
    assert len(rows) == 2 and all(f"=> {tree}/" in row for row in rows), loaded
