import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const web = join(root, "build/web");
/** A native build on the page's HarfBuzz. */
export const native = process.env.AKSHARA_BUILD ?? join(root, "build/uharfbuzz");
export const stride = Number(process.env.AKSHARA_TEST_STRIDE ?? 7);
export const installed = (path) => join("/usr/share/fonts/truetype", path);
export const HOSTILE = "\"'></script><img/src=x><script>alert(1)</script>&amp;";

export const folder = mkdtempSync(join(tmpdir(), "akshara-"));
after(() => rmSync(folder, { recursive: true }));

export function akshara(...words) {
  try {
    return execFileSync(join(native, "bin/akshara"), words, { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" });
  } catch (error) {
    if (error.status !== 1) throw error;
    return error.stdout;
  }
}

/** Saves a font that a few lines of fontTools have changed. */
export function remake(source, name, change) {
  const path = join(folder, name);
  const program = `import sys\nfrom fontTools.ttLib import *\nfont = TTFont(sys.argv[1])\n${change}\nfont.save(sys.argv[2])`;
  execFileSync("/usr/bin/python3", ["-c", program, source, path]);
  return path;
}

export function hostileFont() {
  const change = `[font[tag] for tag in font.keys()]\nfont["post"].mapping = {"pa": ${JSON.stringify(HOSTILE)}}`;
  return remake(join(native, "fonts/devanagari-mixed.ttf"), "<img src=x>.ttf", change);
}

let browser;
after(() => browser?.close());

/** `page.faults` gathers errors, dialogs and requests. */
export async function openPage(url, options = {}) {
  browser ??= await chromium.launch({ executablePath: "/usr/bin/chromium" });
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  page.setDefaultTimeout(20000);
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.faults.push(message.text()));
  page.on("dialog", (dialog) => page.faults.push(dialog.message()));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || page.faults.push(request.url()));
  await page.goto(url);
  return page;
}

/** What axe finds, and whether the page is wider than its window. The screenshot stays in build/web. */
export async function flaws(page, name) {
  mkdirSync(join(web, "pictures"), { recursive: true });
  await page.screenshot({ path: join(web, "pictures", `${name}.png`), fullPage: true });
  await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  const found = await page.evaluate(async () => {
    const { violations } = await globalThis.axe.run();
    const { scrollWidth, clientWidth } = document.documentElement;
    return [...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(scrollWidth > clientWidth ? ["too wide"] : [])];
  });
  return [...found, ...page.faults];
}

export const looks = {
  light: {},
  dark: { colorScheme: "dark" },
  narrow: { viewport: { width: 400, height: 800 } },
};
