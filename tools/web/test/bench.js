// Drives the workbench.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { openPage, web } from "./support.js";

const address = pathToFileURL(join(web, "akshara.html")).href;

export async function workbench(fragment = "", look = {}) {
  const page = await openPage(address + fragment, look);
  await page.waitForSelector("#story p");
  return page;
}

/** Each file is a path, and may have other bytes and a time. */
export async function dropAll(page, files, on = "h1") {
  const parts = files.map(({ path, bytes = readFileSync(path), time }) => [basename(path), bytes.toString("base64"), time]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, base64, lastModified] of all)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], name, { lastModified }));
    return transfer;
  }, parts);
  await page.dispatchEvent(on, "drop", { dataTransfer });
}

export const drop = (page, path, { bytes, on } = {}) => dropAll(page, [{ path, bytes }], on);

export const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

/** A font opens some time after its drop, and may bring its own text. */
export async function dropFont(page, path) {
  await drop(page, path);
  await page.waitForFunction((name) => document.querySelector("#font").value.startsWith(name), basename(path));
}

export const row = (shaper) => `[data-shaper=${shaper}]`;
export const fragmentOf = (page) => page.evaluate(() => location.hash);
