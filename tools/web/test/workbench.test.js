// The real page, from disk, in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { drop, dropFont, fragmentOf, row, shows, workbench } from "./bench.js";
import { flaws, HOSTILE, hostileFont, installed, looks, native, remake, root } from "./support.js";

const free = installed("freefont/FreeSans.ttf");

for (const [name, look] of Object.entries(looks))
  test(`it opens on an example, and all of it is accessible: ${name}`, async () => {
    const page = await workbench("", look);
    assert.equal(await page.locator(`${row("akshara_stock")} .differs.faulty`).count(), 1);
    await page.click("#check");
    await page.click("#compare");
    await page.click("#feature-list summary");
    await shows(page, "#check-report", "error");
    await shows(page, "#compare-report", "mixed-model");
    assert.deepEqual(await flaws(page, `workbench-${name}`), []);
  });

test("drop a font, type, pick a syllable, and follow the link", async () => {
  const page = await workbench();
  await dropFont(page, free);
  await page.fill("#text", "मेरा प्रेम");
  await page.click(`${row("akshara_stock")} [aria-label^="प्रे, differs"]`);
  await shows(page, "#story", "wants the other order");
  await page.selectOption("#tag", "old");
  await page.locator(`${row("akshara_stock")} .faulty`).waitFor({ state: "detached" });

  const other = await workbench(await fragmentOf(page));
  await shows(other, "#message", "made with the font FreeSans.ttf");
  await drop(other, free);
  await shows(other, "#story", "script tag deva");
  assert.equal(await other.innerText("#story"), await page.innerText("#story"));
  assert.deepEqual([...page.faults, ...other.faults], []);
});

test("a dropped font is checked at once, and stock's drawing leads", async () => {
  const page = await workbench();
  await drop(page, installed("fonts-beng-extra/Mukti.ttf"));
  await shows(page, "#verdict .faulty", "under the language system");
  assert.equal(await page.locator(".syllables").first().getAttribute("data-shaper"), "akshara_stock");
  await shows(page, "#check-report", "So too");
  assert.ok(await page.locator("#check-report path.at-fault").count());
  await drop(page, free);
  await shows(page, "#check-report", "FreeSans");
  assert.deepEqual(await flaws(page, "workbench-verdict"), []);
});

test("a new build keeps the text and the settings", async () => {
  const page = await workbench();
  const variable = join(native, "fonts/devanagari.ttf");
  await dropFont(page, variable);
  await page.fill("#text", "क्म");
  await shows(page, "#story", "ka.half");
  await page.click("#feature-list summary");
  await page.locator("#features label", { hasText: "half" }).locator("input").uncheck();
  await page.fill("#axes input", "900");
  await page.locator("#story", { hasText: "ka.half" }).waitFor({ state: "detached" });
  const before = await fragmentOf(page);
  assert.match(before, /features=-half&axes=wght%3D900/);
  const change = '[font[tag] for tag in font.keys()]\nfont["post"].mapping = {"ma": "rebuilt"}\nfont.flavor = "woff2"';
  await drop(page, variable, { bytes: readFileSync(remake(variable, "new.woff2", change)) });
  await shows(page, "#story", "rebuilt");
  assert.equal(await fragmentOf(page), `${before}&second=devanagari.ttf&older=second`);
});

test("a syllable is drawn anew when only its outline has changed", async () => {
  const page = await workbench();
  const font = join(native, "fonts/devanagari.ttf");
  await dropFont(page, font);
  await page.fill("#text", "क");
  await shows(page, "#story", "DEVANAGARI LETTER KA");
  const path = page.locator(`${row("akshara_stock")} button path[transform]`);
  const before = await path.getAttribute("d");
  const change = '[font[tag] for tag in font.keys()]\nfont["glyf"]["ka"].coordinates[1] = (9, 500)';
  await drop(page, font, { bytes: readFileSync(remake(font, "slanted.ttf", change)) });
  await path.and(page.locator(`:not([d="${before}"])`)).waitFor();
});

test("a font brings text in its script, unless the user has typed some", async () => {
  const page = await workbench();
  await drop(page, installed("lohit-bengali/Lohit-Bengali.ttf"));
  await shows(page, "#story", "BENGALI LETTER");
  assert.deepEqual(await flaws(page, "workbench-dropped"), []);
  await page.fill("#text", "আম");
  await dropFont(page, free);
  await dropFont(page, installed("lohit-tamil/Lohit-Tamil.ttf"));
  assert.equal(await page.inputValue("#text"), "আম");
});

test("text that was selected while a font opened is still typed over", async () => {
  const page = await workbench();
  await page.locator("#text").selectText();
  await dropFont(page, join(native, "fonts/devanagari.ttf"));
  await page.keyboard.insertText("क्म");
  assert.equal(await page.inputValue("#text"), "क्म");
  await shows(page, "#story", "ka.half");
});

test("other shapers get a row only for words that differ, and lines break between words", async () => {
  const page = await workbench(`#text=${"ಕನ್ನಡಿಗರು ".repeat(12)}`);
  assert.equal(await page.locator(".line:visible").count(), 1);
  await page.fill("#size", "40");
  const heights = await page.locator(".word:visible").evaluateAll((words) => words.map((word) => word.clientHeight));
  assert.ok(heights.length === 12 && Math.max(...heights) < 80, String(heights));
  await page.fill("#text", "ಕನ್ನಡ ಸ್ತ್ರೀ ಲಿಪಿ");
  await page.waitForSelector(`${row("akshara_stock")} .word:visible`);
  assert.equal(await page.locator(`${row("akshara_stock")} .word:visible`).count(), 1);
});

test("a link from the first workbench", async () => {
  const page = await workbench("#font=NotoSansDevanagari-Regular.ttf&text=%E0%A4%95%E0%A4%AE%E0%A4%B2&language=mr&tag=old" +
    "&features=-half%2Css01%3D2&axes=wght%3D900&shaper=akshara_windows&at=2&sides=windows&words=%E0%A4%95&report=compare");
  assert.match(await page.innerText("#story"), /^Windows, as modelled.*script tag deva, language system MAR.*LETTER LA/s);
  assert.deepEqual([await page.getByLabel("Half forms").isChecked(), await page.getByLabel("Stylistic set 1").isChecked()], [false, true]);
  await shows(page, "#compare-report", "of 1 lines differ between Akshara and Windows");
  assert.match(await fragmentOf(page), /features=-half%2Css01%3D2&axes=wght%3D900&shaper=akshara_windows&at=2/);
});

test("named instances", async () => {
  const page = await workbench();
  const change = `from fontTools.ttLib.tables._f_v_a_r import NamedInstance
one = NamedInstance()
one.subfamilyNameID, one.coordinates = font["name"].addName("Heavy"), {"wght": 850}
font["fvar"].instances = [one]`;
  await drop(page, remake(join(native, "fonts/devanagari.ttf"), "named.ttf", change));
  await page.selectOption("#instance", { label: "Heavy" });
  assert.equal(await page.inputValue("#axes input"), "850");
  await page.fill("#axes input", "500");
  assert.equal(await page.inputValue("#instance"), "");
});

test("two builds of one name are told apart, and overlaid", async () => {
  const page = await workbench();
  const font = installed("noto/NotoSerifDevanagari-Regular.ttf");
  await drop(page, font);
  await shows(page, "#story", "DEVANAGARI");
  await drop(page, font, { bytes: readFileSync(remake(font, "raised.ttf", 'font["glyf"][font.getBestCmap()[0x915]].coordinates.translate((0, 120))')) });
  await shows(page, "#sides", "(earlier build 1)");
  await page.selectOption("#sides", "fonts");
  await shows(page, "#compare-report", "moved 120 up");
  assert.match(await page.innerText("#compare-report"), /old: NotoSerifDevanagari-Regular.ttf \(earlier build 1\) and new: NotoSerifDevanagari-Regular.ttf/);
  assert.deepEqual([await page.locator(".overlay path.first").count(), await page.locator(".overlay path.second").count()], [1, 1]);
  assert.deepEqual(await flaws(page, "workbench-builds"), []);
});

test("by keyboard alone", async () => {
  const page = await workbench("#font=NotoSansDevanagari-Regular.ttf&text=कमल");
  await page.focus("#text");
  for (const key of ["Tab", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  assert.match(await page.innerText("#story"), /^Akshara.*LETTER LA/s);
  const other = await workbench("#text=ಕ ಕಸ್ತ್ರೀ");
  await other.focus("#text");
  for (const key of ["Tab", "Tab", "Home"]) await other.keyboard.press(key);
  assert.match(await other.innerText("#story"), /^HarfBuzz alone.*LETTER KA/s);
});

test("a finding's example opens its explanation, and a link brings the report back", async () => {
  const page = await workbench();
  await page.click("#check");
  const example = page.locator(".finding.error button").first();
  assert.equal(await page.locator(".finding.error button svg").count(), await page.locator(".finding.error button").count());
  await example.click();
  await shows(page, "#story h3", await example.getAttribute("title"));
  assert.ok(await page.locator("#story .symptom").count());
  await shows(await workbench(await fragmentOf(page)), "#check-report", "Gubbi.ttf");
});

test("word lists in any encoding, and a second font", async () => {
  const page = await workbench();
  const words = "ಸ್ತ್ರೀ\r\nಕನ್ನಡ\r\nಸ್ತ್ರೀಯರು\r\n";
  const files = [Buffer.from(`\ufeff${words}`), Buffer.from(words, "utf16le"), Buffer.from(`\ufeff${words}`, "utf16le").swap16()];
  for (const [i, bytes] of files.entries()) {
    await drop(page, `words${i}.txt`, { bytes });
    await shows(page, "#compare-report", `2×, first at words${i}.txt:1`);
  }
  await page.fill("#words", "ಕ");
  await drop(page, installed("noto/NotoSansKannada-Regular.ttf"), { on: "#words" });
  await shows(page, "#compare-report", "the common syllables");
  await page.selectOption("#over", "words");
  await shows(page, "#compare-report", "1 of 1 lines differ between old: Gubbi.ttf and new: NotoSansKannada-Regular.ttf");
});

test("long work shows progress, leaves typing free, and can be cancelled", async () => {
  const page = await workbench();
  const list = readFileSync(join(root, "build/corpus/words/Knda.txt"));
  await page.setInputFiles("#words-file", { name: "many.txt", mimeType: "text/plain", buffer: Buffer.concat(Array(8).fill(list)) });
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await page.fill("#text", "ಮ");
  await shows(page, "#story", "LETTER MA");
  await page.click("text=Cancel");
  await page.locator("progress").waitFor({ state: "detached" });
  assert.deepEqual([await page.innerText("#compare-report"), await page.innerText("#message")], ["", ""]);
});

test("bad files get a message, and the page goes on", async () => {
  const page = await workbench();
  const picture = readFileSync(join(root, "docs/compare.png"));
  for (const [name, bytes, message] of [
    ["cut.ttf", readFileSync(free).subarray(0, 5000), "cut.ttf is not a usable font"],
    ["empty.otf", Buffer.alloc(0), "empty.otf is not a font"],
    ["bad.woff2", Buffer.from("wOF2 and nothing".padEnd(64, "\0")), "bad.woff2 is not a usable font"],
    ["Font.glyphs", Buffer.from('{\n.appVersion = "3";\nnote = "क";\n}'), "Font.glyphs is a font's source"],
    ["notes.txt", Buffer.from("plain words"), "nor a list of Indic words"],
    ["picture.png", picture, "picture.png is neither a font nor text"],
  ]) {
    await drop(page, name, { bytes });
    await shows(page, "#message", message);
  }
  await page.fill("#text", "ಕ".repeat(2001));
  await shows(page, "#message", "2000 characters");
  await page.fill("#text", "ಮ");
  await shows(page, "#story", "LETTER MA");
  assert.equal(await page.inputValue("#font"), "Gubbi.ttf");
});

test("text, names and links stay text", async () => {
  const keys = ["font", "face", "language", "tag", "axes", "shaper", "at", "sides", "words", "over", "report"];
  const page = await workbench(`#${new URLSearchParams([["text", `प्र ${HOSTILE}`], ...keys.map((key) => [key, HOSTILE])])}`);
  await shows(page, "#message", HOSTILE);
  await drop(page, hostileFont());
  await shows(page, "#story", HOSTILE);
  assert.deepEqual([await page.locator("img").count(), page.faults], [0, []]);
});
