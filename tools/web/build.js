// Makes the workbench and the npm package: node build.js WASM_BUILD_FOLDER OUTPUT_FOLDER
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_PAGE_BYTES = 3 << 20;
const [built, output] = process.argv.slice(2).map((path) => resolve(path));
const own = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));
const text = (/** @type {string} */ path) => readFileSync(path, "utf8");
const pack = (/** @type {Buffer | string} */ data) => gzipSync(data, { level: 9 }).toString("base64");

const wasm = join(built, "bin/akshara.wasm");
const version = text(own("../../shaper/include/akshara.h")).match(/AKSHARA_VERSION_STRING "(.*)"/)?.[1];
const codeLicences = {
  ...JSON.parse(text(join(built, "licences.json"))),
  "woff2-encoder, with Google's WOFF2 and Brotli": text(own("node_modules/woff2-encoder/LICENSE")),
};
const examples = [
  ["Gubbi/Gubbi.ttf", "ರಾಷ್ಟ್ರೀಯ ಕನ್ನಡ ಸೂರ್ಯ"],
  ["noto/NotoSansKannada-Regular.ttf", "ಕನ್ನಡ ಲಿಪಿ ಸ್ತ್ರೀ ಸೂರ್ಯ"],
  ["noto/NotoSansDevanagari-Regular.ttf", "हिन्दी क्षेत्र में धार्मिक न॑ः"],
  ["noto/NotoSansOriya-Regular.ttf", "ଓଡ଼ିଆ ସ୍ୱର୍ଣ୍ଣ କୌତୁକ"],
];

/**
 * @param {string} entry
 * @param {"iife" | "esm"} format
 */
function bundle(entry, format) {
  const options = { entryPoints: [own(entry)], bundle: true, format, minify: format === "iife", target: "es2022" };
  // Only the decompressor for WOFF2 asks for its own address, and has no use for it.
  const define = format === "iife" ? { "import.meta.url": '""' } : undefined;
  return buildSync({ ...options, define, external: ["./embedded.js"], absWorkingDir: own("."), write: false, charset: "utf8" }).outputFiles[0].text;
}

function writePage() {
  const script = bundle("workbench/main.js", "iife");
  const assets = {
    version,
    wasm: pack(readFileSync(wasm)),
    worker: pack(bundle("workbench/worker.js", "iife")),
    fonts: examples.map(([path, sample]) => ({
      name: basename(path),
      text: sample,
      bytes: pack(readFileSync(join("/usr/share/fonts/truetype", path))),
    })),
    licences: {
      ...codeLicences,
      "The Noto fonts": text("/usr/share/doc/fonts-noto-core/copyright"),
      "The font Gubbi": text("/usr/share/doc/fonts-gubbi/copyright") + text("/usr/share/common-licenses/GPL-2"),
    },
  };
  /** @type {Record<string, string>} */
  const parts = {
    HASH: `sha256-${createHash("sha256").update(script).digest("base64")}`,
    STYLE: text(own("views/views.css")) + text(own("workbench/workbench.css")),
    ASSETS: JSON.stringify(assets).replaceAll("<", "\\u003c"),
    SCRIPT: script,
  };
  const page = text(own("workbench/index.html")).replace(/@([A-Z]+)@/g, (_, name) => parts[name]);
  if (Buffer.byteLength(page) > MOST_PAGE_BYTES) throw new Error("the page has grown past 3 MiB");
  writeFileSync(join(output, "akshara.html"), page);
}

function writePackage() {
  const folder = join(built, "package");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const manifest = {
    name: "akshara",
    version,
    description: "An Indic shaper on HarfBuzz that explains itself, compares shapers and checks fonts",
    license: "MIT",
    type: "module",
    types: "./index.d.ts",
    exports: { ".": { types: "./index.d.ts", default: "./index.js" }, "./akshara.wasm": "./akshara.wasm" },
    engines: { node: ">=18" },
  };
  const licences = Object.entries(codeLicences).map(([name, licence]) => `# ${name}\n\n${licence}`);
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(folder, "index.js"), bundle("library/main.js", "esm"));
  writeFileSync(join(folder, "embedded.js"), `export default "${pack(readFileSync(wasm))}";\n`);
  writeFileSync(join(folder, "LICENSE"), licences.join("\n"));
  copyFileSync(own("library/index.d.ts"), join(folder, "index.d.ts"));
  copyFileSync(own("../../docs/javascript.md"), join(folder, "README.md"));
  copyFileSync(wasm, join(folder, "akshara.wasm"));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", output], { cwd: folder });
}

mkdirSync(output, { recursive: true });
writePage();
writePackage();
