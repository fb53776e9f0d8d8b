"""Our libraries under the system's own HarfBuzz tools and Pango."""
import unittest

from product import BUILD, SAMPLES, SYSTEM, Case, akshara, installed_font, main, run

DEBUG = {"AKSHARA_DEBUG": "1"}

PLAN_NAMES = r"""
#include <hb.h>
#include <stdio.h>
int main(int argc, char **argv)
{
    hb_face_t *face = hb_face_create(hb_blob_create_from_file(argv[argc - 1]), 0);
    hb_segment_properties_t text = {HB_DIRECTION_LTR, HB_SCRIPT_DEVANAGARI};
    const char *asked[][2] = {{0}, {"ot"}, {"akshara"}, {"ot"}, {"fallback"}};
    for (int i = 0; i < 5; i++) {
        const char *name = hb_shape_plan_get_shaper(
            hb_shape_plan_create_cached(face, &text, NULL, 0, i ? asked[i] : NULL));
        printf("%s ", name ? name : "-");
    }
}
"""


def exported(library):
    rows = run("nm", "--dynamic", "--defined-only", library).stdout.splitlines()
    return {row.split()[-1] for row in rows}


def host_is_the_systems():
    version = run("pkg-config", "--modversion", "harfbuzz").stdout.strip()
    return f"HarfBuzz {version}," in akshara("--version").stdout


@unittest.skipUnless(host_is_the_systems(), "this build is not on the system's HarfBuzz")
class DropIn(Case):
    def test_exports(self):
        for name in ("libharfbuzz.so.0", "libharfbuzz-subset.so.0"):
            theirs, ours = exported(SYSTEM / name), exported(BUILD / "lib" / name)
            self.assertGreater(len(theirs), 10)
            self.assertEqual(theirs - ours, set())
            self.assertEqual({s for s in ours - theirs if not s.startswith("akshara_")}, set())

    def test_a_plan_answers_as_the_systems_does(self):
        source = self.write("ask.c", PLAN_NAMES)
        flags = run("pkg-config", "--cflags", "--libs", "harfbuzz").stdout.split()
        run("cc", source, *flags, "-o", self.folder / "ask")
        command = [self.folder / "ask", installed_font("Noto Sans Devanagari")]
        self.assertEqual(run(*command).stdout, "ot ot - ot fallback ")
        for shaper in ("akshara", "akshara_windows", "ot"):
            self.assertEqual(akshara("run", "--shaper", shaper, *command).stdout,
                             "ot ot akshara ot fallback ")

    def made_by(self, command, *launcher):
        path = self.folder / "made.png"
        path.unlink(missing_ok=True)
        done = run(*launcher, *command, "-o", path, env=DEBUG)
        return path.read_bytes(), done

    def under(self, shaper, command):
        return self.made_by(command, BUILD / "bin" / "akshara", "run", "--shaper", shaper, "--")

    def check_program(self, command_for):
        for script, (family, _, text) in SAMPLES.items():
            with self.subTest(script):
                stock, _ = self.made_by(command_for(family, text))
                ours, done = self.under("akshara_stock", command_for(family, text))
                self.assert_we_shaped(done, "akshara_stock", [script])
                self.assertEqual(ours, stock)
        broken = command_for("FreeSans", "प्रेम")
        self.assertNotEqual(self.under("akshara", broken)[0], self.made_by(broken)[0])

    def test_hb_shape(self):
        self.check_program(lambda family, text: ["hb-shape", installed_font(family), text,
                                                 "--output-format=text", "--show-flags"])

    def test_hb_view(self):
        self.check_program(lambda family, text: ["hb-view", installed_font(family), text])

    def test_pango(self):
        self.check_program(lambda family, text: ["pango-view", "-q", f"--font={family} 30",
                                                 f"--text={text}"])

    def test_hb_subset(self):
        for script, (family, _, text) in SAMPLES.items():
            command = ["hb-subset", installed_font(family), text]
            stock, _ = self.made_by(command)
            self.assertEqual(self.under("akshara", command)[0], stock)
            done = akshara("run", "hb-shape", self.write("subset.ttf", stock), text, env=DEBUG)
            self.assert_we_shaped(done, "akshara", [script])
        self.assertIn(f"{(BUILD / 'lib').resolve()}/libharfbuzz-subset.so.0",
                      akshara("run", "sh", "-c", 'ldd "$(command -v hb-subset)"').stdout)

    def test_either_library_beside_the_systems_other(self):
        family, _, text = SAMPLES["Deva"]
        command = ["hb-subset", installed_font(family), text]
        stock, _ = self.made_by(command)
        for name in ("libharfbuzz.so.0", "libharfbuzz-subset.so.0"):
            ours, theirs = BUILD / "lib" / name, SYSTEM / "libharfbuzz.so.0"
            preload = f"LD_PRELOAD={ours}" if name == theirs.name else f"LD_PRELOAD={theirs} {ours}"
            self.assertEqual(self.made_by(command, "env", preload)[0], stock, name)

    def test_graphite_comes_first(self):
        command = ["hb-shape", installed_font("Annapurna SIL"), "--output-format=text",
                   "हिन्दी र्कि"]
        graphite, _ = self.made_by([*command, "--shapers=graphite2"])
        ours, done = self.under("akshara", command)
        self.assertEqual((ours, done.stderr), (graphite, ""))
        self.assert_we_shaped(self.under("akshara", [*command, "--shapers=ot"])[1], "akshara",
                              ["Deva"])


main()
