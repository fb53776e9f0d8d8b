// The workbench's main paths in Debian's Firefox, which Playwright cannot drive.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { installed, remake, web } from "./support.js";

test("in Firefox: open, choose a font, type, check, and compare two builds", async (context) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: "/usr/bin/firefox-esr", timeout: 120000 });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const shows = async (selector, text) => {
    const read = () => page.evaluate((where) => document.querySelector(where).textContent, selector);
    for (let tries = 0; tries < 600 && !(await read()).includes(text); tries++) await new Promise((go) => setTimeout(go, 100));
    assert.ok((await read()).includes(text), `${selector} lacks ${text}`);
  };
  const choose = async (selector, path) => (await page.$(selector)).uploadFile(path);
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(pathToFileURL(join(web, "akshara.html")).href);
  await shows("#story", "HarfBuzz alone");

  const font = installed("lohit-devanagari/Lohit-Devanagari.ttf");
  await choose("#font-file", font);
  await shows("#story", "DEVANAGARI LETTER");
  await page.type("#text", " ळ");
  await page.waitForSelector('[aria-label="ळ"]');
  await page.click('[aria-label="ळ"]');
  await shows("#story", "LETTER LLA");
  await page.click("#check");
  await shows("#check-report", "Lohit-Devanagari.ttf: 0 errors");
  await choose("#other-file", remake(font, "Lohit-Devanagari.ttf", 'font["hmtx"]["madeva"] = (900, 0)'));
  await shows("#compare-report", "Lohit-Devanagari.ttf (2)");
  assert.ok(await page.$(".overlay path.second"));
  mkdirSync(join(web, "pictures"), { recursive: true });
  await page.screenshot({ path: join(web, "pictures", "firefox.png"), fullPage: true });
  assert.deepEqual(faults, []);
});
