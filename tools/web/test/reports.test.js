// From the verdict to a report that can be sent.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { drop, dropAll, dropFont, fragmentOf, row, shows, workbench } from "./bench.js";
import { akshara, flaws, folder, installed, looks, openPage, remake } from "./support.js";

const noto = installed("noto/NotoSerifDevanagari-Regular.ttf");
const gubbi = installed("Gubbi/Gubbi.ttf");
const broken = remake(installed("noto/NotoSansDevanagari-Regular.ttf"), "Broken's.ttf", `
table = font["GSUB"].table
for script in table.ScriptList.ScriptRecord:
    for record in script.Script.LangSysRecord:
        if record.LangSysTag == "MAR ":
            record.LangSys.FeatureIndex = [each for each in record.LangSys.FeatureIndex
                                           if table.FeatureList.FeatureRecord[each].FeatureTag == "locl"]`);
const raised = readFileSync(remake(noto, "raised.ttf", 'font["glyf"][font.getBestCmap()[0x918]].coordinates.translate((0, 120))'));

async function checked(font, look) {
  const page = await workbench("", look);
  await drop(page, font);
  await shows(page, "#verdict", "as it ships");
  return page;
}

async function saved(page, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`text=${label}`)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

const copied = (page) => page.evaluate(async () => new URL(await navigator.clipboard.readText()).hash);
const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };

const pageOf = (...words) => {
  try {
    akshara(...words, "--html", join(folder, "report.html"));
  } catch (error) {
    assert.match(error.stderr, /absent/);
  }
  return openPage(pathToFileURL(join(folder, "report.html")).href);
};

test("the verdict leads to the report, and to a broken word under its language", async () => {
  const page = await checked(broken, { viewport: { width: 1280, height: 1100 } });
  await page.click("text=See the report");
  assert.ok((await page.locator("#check-title").boundingBox()).y < 50);
  const counts = /\d+ errors?, \d+ warnings?/;
  const [top, below] = [await page.innerText("#verdict"), await page.innerText("#check-report h3")].map((text) => counts.exec(text)[0]);
  assert.equal(top, below);
  assert.equal(parseInt(top), await page.locator(".finding.error").count());
  await page.fill("#text", "मेरा पाठ");
  await page.click("text=Show a broken word");
  await shows(page, "#story", "language system MAR");
  assert.ok((await page.inputValue("#text")).length > 3 && (await page.locator("#story .symptom").count()));
  assert.deepEqual(await flaws(page, "workbench-broken-word"), []);
  await page.click("text=Back to your text");
  assert.deepEqual([await page.inputValue("#text"), await page.inputValue("#language")], ["मेरा पाठ", ""]);
});

test("the verdict is of the font as it ships, and a report says when it is out of date", async () => {
  const page = await checked(noto);
  const verdict = await page.innerText("#verdict");
  await page.click("#feature-list summary");
  await page.getByLabel("Reph").uncheck();
  await shows(page, "#check-report", "Out of date");
  await page.click("#check");
  await shows(page, "#check-report", "with the features -rphf.");
  assert.equal(await page.locator(".mending").count(), 0);
  assert.match(await page.innerText("#check-report"), /Noto Serif Devanagari Regular, Version.*no-reph/s);
  assert.deepEqual([await page.innerText("#verdict"), await page.innerText("#check-report .stale")], [verdict, ""]);
  await page.click("#compare");
  await shows(page, "#compare-report", "only the text");
  await page.fill("#text", "क");
  await shows(page, "#compare-report", "Out of date");
});

test("a fault of the old tag is drawn under that tag", async () => {
  const page = await checked(installed("lohit-malayalam/Lohit-Malayalam.ttf"));
  const card = page.locator(".finding", { hasText: "old programs, under the tag mlym" }).first();
  assert.equal(await card.locator("figure", { hasText: "today's programs" }).locator(".at-fault").count(), 0);
  await card.locator("button").first().click();
  await shows(page, "#story", "script tag mlym");
});

test("clipping that a broken language causes belongs to that fault", async () => {
  const font = remake(broken, "shallow.ttf", 'font["OS/2"].usWinDescent = 200');
  const page = await pageOf("check-font", font);
  assert.equal(await page.locator(".finding", { hasText: "MAR" }).filter({ hasText: "warning: clipped" }).count(), 0);
  assert.equal(await page.locator(".finding.error summary", { hasText: "So too, clipped" }).count(), 1);
});

test("every positioning step shows its numbers, and where the pen ends", async () => {
  const page = await pageOf("explain", installed("noto/NotoSansKannada-Regular.ttf"), "ಸ್ತ್ರೀ ರಾಷ್ಟ್ರೀಯ ಕ್ಕ");
  const steps = await page.locator(".steps .drawn", { hasText: "GPOS" }).allInnerTexts();
  assert.ok(steps.length && steps.every((text) => /(advance|x|y) -?\d+ → -?\d+/.test(text)), String(steps));
  assert.ok(await page.locator(".pen.faint").count());
});

test("text without glyphs has a symptom, and text that is too long has no drawing", async () => {
  const page = await workbench("#text=中文");
  assert.ok((await page.locator(`${row("akshara")} .faulty`).count()) && (await page.locator("#story .symptom").count()));
  await page.fill("#text", "ಕ".repeat(2001));
  await shows(page, "#message", "2000 characters");
  assert.equal(await page.locator("#lines svg, #story svg").count(), 0);
});

test("a report is kept as the command's page, as a baseline, and as a link", async () => {
  const page = await checked(broken, clipboard);
  assert.match(await page.innerText(".mending"), /pip install \S+\nakshara mend 'Broken'\\''s.ttf' -o /);
  const kept = await openPage(pathToFileURL(await saved(page, "Save the page")).href);
  assert.equal(await kept.locator(".finding").count(), await page.locator(".finding").count());
  assert.deepEqual(await flaws(kept, "saved-page"), []);
  assert.match(akshara("check-font", broken, "--baseline", await saved(page, "Save the JSON")), /new errors: 0, new warnings: 0/);
  await page.click("text=Copy the link");
  const other = await workbench(await copied(page));
  await drop(other, broken);
  await shows(other, "#check-report", "MAR");
});

test("a page says what was tried, and which fonts could not be read", async () => {
  writeFileSync(join(folder, "words.txt"), "कमल");
  const page = await pageOf("check-font", noto, "absent.ttf", "--language=mr", "--ignore=clipped", "--text-file", join(folder, "words.txt"));
  assert.match(await page.innerText("main"), /what was tried: only the words of .*words.txt; only the language mr; without clipped.*absent.ttf: not checked/s);
});

test("two builds that are dropped at once are compared on common text, old with new", async () => {
  const page = await workbench();
  await page.fill("#words", "कमल");
  await dropAll(page, [{ path: noto, bytes: raised, time: 2000 }, { path: noto, time: 1000 }], "#words");
  await shows(page, "#compare-report", "moved 120 up");
  assert.match(await page.innerText("#compare-report"), /Compared: the common syllables.*between old: \S+ \(2\) and new: /s);
  await page.click("#swap");
  await shows(page, "#compare-report", "moved 120 down");
  await page.selectOption("#sides", "glyphs");
  await shows(page, "#compare-report .subject", "the common syllables");
  await page.selectOption("#over", "words");
  await shows(page, "#compare-report", "only your 1 word");
});

test("the progress of a comparison is never full while it runs", async () => {
  const page = await workbench();
  const free = installed("freefont/FreeSerif.ttf");
  await dropFont(page, free);
  await page.evaluate(() => {
    globalThis.values = [];
    const bar = () => document.querySelector("#compare-progress progress");
    new MutationObserver(() => bar() && globalThis.values.push(bar().value)).observe(document.body, { attributes: true, subtree: true });
  });
  await drop(page, free, { on: "#words" });
  await page.locator("#compare-report", { hasText: "0 changes" }).waitFor({ timeout: 120000 });
  const values = await page.evaluate(() => globalThis.values);
  const share = (low, high) => values.filter((each) => each > low && each <= high).length / values.length;
  assert.ok(Math.max(...values) < 1 && share(0, 0.5) > 0.3 && share(0.5, 1) > 0.3, String(values));
});

test("a link to a user's font is not one to our example of that name", async () => {
  const page = await checked(gubbi);
  assert.equal(await page.inputValue("#font"), "Gubbi.ttf (yours)");
  const other = await workbench(await fragmentOf(page));
  await shows(other, "#message", "made with the font Gubbi.ttf");
  await drop(other, gubbi);
  await shows(other, "#verdict", "as it ships");
});

test("each drawing says whose it is", async () => {
  const page = await checked(broken);
  await page.click("#compare");
  await shows(page, "#compare-report", "between Akshara and HarfBuzz alone");
  const labels = await page.locator("figcaption, .line b").allInnerTexts();
  assert.deepEqual(labels.filter((label) => /^(stock|ot|there)\b/i.test(label)), []);
  assert.ok(labels.includes("under the language system MAR (mr)"), String(labels));
});

test("on a phone, the drawing is in sight of the text, above the settings", async () => {
  const page = await workbench("", looks.narrow);
  const [text, lines, font] = await Promise.all(["#text", "#lines", "#font"].map((each) => page.locator(each).boundingBox()));
  assert.ok(text.y < lines.y && lines.y + lines.height < Math.min(font.y, 800));
});

test("a proof sheet, whose cells open their explanation", async () => {
  const page = await checked(broken);
  await page.selectOption("#language", "mr");
  await page.click("#proof");
  await page.locator("#proof-report .marked.error button").first().click();
  await shows(page, "#story", "language system MAR");
  assert.match(await page.innerText("#proof-report"), /^Save the page.*only the language mr.*Common syllables/s);
  assert.deepEqual(page.faults, []);
});

test("text that is typed over an example is kept too, and an example stays with its font", async () => {
  const page = await checked(broken);
  await page.fill("#text", "पहला");
  await page.click("text=Show a broken word");
  await shows(page, "#fault", "The check found");
  await page.fill("#text", "दूसरा");
  assert.equal(await page.innerText("#fault"), "");
  await page.click("text=Show a broken word");
  for (const text of ["दूसरा", "पहला"]) {
    await page.click("#back");
    assert.equal(await page.inputValue("#text"), text);
  }
  const other = await checked(broken);
  await other.click("text=Show a broken word");
  await dropFont(other, installed("noto/NotoSansTelugu-Regular.ttf"));
  await shows(other, "#story", "TELUGU");
  assert.deepEqual([await other.inputValue("#language"), await other.innerText("#fault")], ["", ""]);
});

test("a report that is made while a feature is off is not out of date", async () => {
  const page = await workbench("#features=-rphf");
  await drop(page, noto);
  await shows(page, "#check-report", "default features");
  assert.equal(await page.innerText("#check-report .stale"), "");
});

test("a third build is the new one, and a second font goes when it is of no use", async () => {
  const page = await workbench();
  await dropAll(page, [{ path: noto, time: 1000 }]);
  await shows(page, "#verdict", "as it ships");
  await dropAll(page, [{ path: "Two.ttf", bytes: readFileSync(noto), time: 2000 }], "#words");
  await shows(page, "#compare-report", "new: Two.ttf");
  await dropAll(page, [{ path: noto, bytes: raised, time: 3000 }]);
  await shows(page, "#compare-report", "moved 120 up");
  await dropFont(page, gubbi);
  assert.deepEqual([await page.isHidden("#remove"), await page.inputValue("#sides")], [true, ""]);
  await drop(page, gubbi, { on: "#words" });
  await page.click("#remove");
  await shows(page, "#sides", "a second one");
});

test("a report's link makes that report, whatever has changed since", async () => {
  const page = await workbench("", clipboard);
  const builds = [{ path: "New.ttf", bytes: raised, time: 2000 }, { path: noto, time: 1000 }];
  await dropAll(page, builds);
  await page.click("#swap");
  await shows(page, "#compare-report", "moved 120 down");
  await page.selectOption("#over", "text");
  await shows(page, "#compare-report", "only the text");
  await page.fill("#text", "घर");
  await page.click("#compare");
  await shows(page, "#compare-report", "“घर”");
  await page.fill("#text", "क");
  await page.locator("#compare-report").getByText("Copy the link").click();
  const other = await workbench(await copied(page));
  await dropAll(other, [builds[0]]);
  await shows(other, "#message", "made with NotoSerifDevanagari-Regular.ttf");
  await dropAll(other, [builds[1]], "#words");
  await shows(other, "#compare-report", /“घर”.*moved 120 down/s);
});

test("a page of a comparison names its fonts, their versions, its text and its settings", async () => {
  const page = await pageOf("compare", broken, "प्रेम", "--language=mr");
  assert.match(await page.innerText(".subject"), /^Broken's.ttf \(Version .*the text 'प्रेम'; only the language mr/);
});

test("a baseline is no word list, and a bad file does not take a good font with it", async () => {
  const page = await workbench();
  await dropAll(page, [{ path: noto, time: 1000 }, { path: "bad.ttf", bytes: Buffer.from("no font"), time: 2000 }]);
  await shows(page, "#verdict", "as it ships");
  await shows(page, "#message", "bad.ttf");
  await dropAll(page, [{ path: "check.json", bytes: Buffer.from('{"example": "कमल"}') }]);
  await shows(page, "#message", "check.json is JSON");
});

test("two builds are compared under the chosen tag, and the report says which", async () => {
  const hollow = remake(noto, "hollow.ttf", `
for script in font["GSUB"].table.ScriptList.ScriptRecord:
    if script.ScriptTag == "deva":
        import copy
        script.Script = copy.deepcopy(script.Script)
        script.Script.DefaultLangSys.FeatureIndex = []`);
  const page = await workbench("#text=प्रेम ಕ");
  await dropAll(page, [{ path: hollow, time: 2000 }, { path: noto, time: 1000 }]);
  await page.locator("#compare-report .subject").waitFor();
  await page.selectOption("#over", "text");
  await shows(page, "#compare-report", /0 changes.*only the text.*tag of today's programs only.*A font lacks U\+0C95/s);
  await page.selectOption("#tag", "old");
  await page.click("#compare");
  await shows(page, "#compare-report", /tag old.*1 of 1 lines differ/s);
});

test("the dates say which build is old, and choosing the second keeps both", async () => {
  const page = await workbench("#text=घर");
  await dropAll(page, [{ path: noto, bytes: raised, time: 2000 }]);
  await shows(page, "#verdict", "as it ships");
  await dropAll(page, [{ path: noto, time: 1000 }]);
  await shows(page, "#sides", "(later build 1)");
  await page.selectOption("#sides", "fonts");
  await shows(page, "#compare-report", "moved 120 up");
  await page.selectOption("#font", { label: "NotoSerifDevanagari-Regular.ttf (later build 1)" });
  await shows(page, "#verdict", "(later build 1) as it ships");
  await shows(page, "#compare-report", "moved 120 up");
});

test("a list leaves the typed words, and a short one goes into the link", async () => {
  const page = await workbench("", clipboard);
  await page.fill("#words", "ಕಮಲ");
  await dropAll(page, [{ path: "list.txt", bytes: Buffer.from("ಸ್ತ್ರೀ") }]);
  await shows(page, "#compare-report", "list.txt");
  assert.deepEqual([await page.inputValue("#words"), await page.innerText("#own-words")], ["ಕಮಲ", "The words of list.txt"]);
  await page.locator("#compare-report").getByText("Copy the link").click();
  await shows(await workbench(await copied(page)), "#compare-report", "1 of 1 lines differ");
});

test("a fault's note goes with its settings, and those go with their font", async () => {
  const page = await checked(broken);
  await page.click("text=Show a broken word");
  await shows(page, "#fault", "The check found");
  await page.selectOption("#language", "");
  assert.equal(await page.innerText("#fault"), "");
  await page.click("#back");
  await page.selectOption("#tag", "old");
  await dropFont(page, installed("noto/NotoSansTelugu-Regular.ttf"));
  await shows(page, "#story", "script tag tel2");
});
