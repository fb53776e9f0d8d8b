// The pages of the command.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { akshara, flaws, folder, HOSTILE, hostileFont, installed, looks, openPage, remake } from "./support.js";

const noto = installed("noto/NotoSansDevanagari-Regular.ttf");
const gubbi = installed("Gubbi/Gubbi.ttf");

const raised = remake(gubbi, "Gubbi.ttf", 'font["glyf"][font.getBestCmap()[0xC95]].coordinates.translate((0, 150))');

function pageOf(words, look) {
  const path = join(folder, "page.html");
  akshara(...words, "--html", path);
  return openPage(pathToFileURL(path).href, look);
}

for (const [words, expected] of [
  [["explain", noto, "र्क्मि हिंदी कंा"], /DEVANAGARI LETTER RA.*dotted-circle/s],
  [["compare", gubbi, "ರಾಷ್ಟ್ರೀಯ ಸ್ತ್ರೀ ಲಕ್ಷ್ಮ್ಯ ಕ್ೕ"], /mixed-model in Gubbi.ttf/],
  [["check-font", gubbi], /Gubbi.ttf: \d+ error/],
  [["compare", gubbi, "--other-font", raised, "--appearance"], /truetype.Gubbi.Gubbi.ttf and .*outline has moved/s],
])
  for (const [name, look] of Object.entries(looks))
    test(`${words.at(-1) === "--appearance" ? "appearance" : words[0]}, ${name}`, async () => {
      const page = await pageOf(words, look);
      assert.match(await page.innerText("main"), expected);
      assert.ok((await page.locator("svg[role=img] path[transform]").count()) > 3);
      assert.deepEqual(await flaws(page, `${words.at(-1) === "--appearance" ? "appearance" : words[0]}-${name}`), []);
    });

test("a step is drawn only if it changed something, and shows what", async () => {
  const simple = await pageOf(["explain", noto, "का"]);
  assert.equal(await simple.locator(".tiles").count(), 1);
  const page = await pageOf(["explain", noto, "कि"]);
  assert.equal(await page.locator(".arrows").count(), 1);
  assert.deepEqual(await page.locator(".changed .unseen").allTextContents(), ["moved from 2", "new", "new"]);
  const { height } = await (await pageOf(["explain", noto, "की"])).locator("article").boundingBox();
  assert.ok(height < 400, `${height} px`);
});

test("a rule's sentence stands once", async () => {
  const page = await pageOf(["compare", gubbi, "ರಾಷ್ಟ್ರೀಯ ಸ್ತ್ರೀ"]);
  assert.equal(await page.locator(".card").count(), 2);
  assert.equal((await page.innerText("main")).split("the other model's order").length, 2);
});

test("text and names stay text", async () => {
  const font = hostileFont();
  for (const words of [["explain", font, `प्र ${HOSTILE}`], ["compare", font, "प्र"], ["check-font", font]]) {
    const page = await pageOf(words);
    assert.ok((await page.textContent("main")).includes(words[0] === "check-font" ? "<img src=x>" : HOSTILE));
    assert.deepEqual([await page.locator("img").count(), page.faults], [0, []]);
  }
});
