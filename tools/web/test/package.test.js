// The npm package, installed outside the checkout, against the native command.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { akshara as command, folder, installed, native, openPage, remake, root, stride, web } from "./support.js";

const run = (program, ...words) => execFileSync(program, words, { cwd: folder, encoding: "utf8" });
writeFileSync(join(folder, "package.json"), '{"type": "module"}');
run("npm", "install", "--offline", "--silent", join(web, readdirSync(web).find((name) => name.endsWith(".tgz"))));
writeFileSync(join(folder, "entry.js"), 'export * from "akshara";');
const { load, AksharaError } = await import(pathToFileURL(join(folder, "entry.js")));
const akshara = await load();
const open = (path, index) => akshara.openFont(readFileSync(path), { name: path, index });
const gubbi = installed("Gubbi/Gubbi.ttf");
const json = (...words) => JSON.parse(command(...words, "--output-format=json"));

const subjects = Object.entries({
  Deva: "noto/NotoSansDevanagari-Regular.ttf", Beng: "freefont/FreeSans.ttf",
  Guru: "noto/NotoSansGurmukhi-Regular.ttf", Gujr: "noto/NotoSerifGujarati-Regular.ttf",
  Orya: "freefont/FreeSerif.ttf", Taml: "noto/NotoSansTamil-Regular.ttf",
  Telu: "noto/NotoSansTelugu-Regular.ttf", Knda: "Gubbi/Gubbi.ttf",
  Mlym: "freefont/FreeSans.ttf", Sinh: "noto/NotoSansSinhala-Regular.ttf",
});

test("the native build has the same HarfBuzz", () => {
  assert.ok(command("--version").includes(akshara.harfbuzz));
});

for (const [script, name] of subjects) {
  test(`the words of ${script} come out as natively`, async () => {
    const all = readFileSync(join(root, "build/corpus/words", `${script}.txt`), "utf8").trim().split("\n");
    const words = all.filter((_, i) => i % stride === 0);
    const file = join(folder, "words.txt");
    writeFileSync(file, words.join("\n"));
    const font = await open(installed(name));
    for (const shaper of ["akshara", "akshara_windows"]) {
      const lines = command("shape", font.name, "--text-file", file, "--shapers", shaper, "--output-format=json").split("\n");
      words.forEach((word, i) => assert.equal(JSON.stringify(akshara.shape(font, word, { shaper })), lines[i]));
    }
    const few = words.slice(0, 300).join("\n");
    writeFileSync(file, few);
    assert.deepEqual(akshara.compare(font, few, { file }), json("compare", font.name, "--text-file", file));
    font.close();
  });
}

test("explain and checkFont give the command's JSON", async () => {
  const font = await open(gubbi);
  const { runs } = akshara.explain(font, "ಸ್ತ್ರೀ ಸೂರ್ಯ", { shaper: "akshara_stock" });
  runs.forEach((each) => delete each.start);
  assert.deepEqual({ runs }, json("explain", gubbi, "ಸ್ತ್ರೀ ಸೂರ್ಯ", "--shapers=akshara_stock"));
  assert.deepEqual(akshara.checkFont(font), json("check-font", gubbi));
});

test("offsets are JavaScript's", async () => {
  const font = await open(gubbi);
  const text = "😀\ud800\0ಕಿ\r\n😀 ಸೂ";
  assert.deepEqual(akshara.shape(font, "😀ಕ😀ಕ").map((glyph) => glyph.cl), [0, 2, 3, 5]);
  const spans = akshara.syllables(text);
  assert.equal(spans.map((span) => text.substr(span.start, span.length)).join(""), text);
  assert.equal(spans.at(-1).start, text.indexOf("ಸ"));
  assert.equal(akshara.explain(font, text).runs.at(-1).result.at(-1).cluster, text.indexOf("ಸ"));
});

test("every kind of font file", async () => {
  const expected = akshara.shape(await open(gubbi), "ಸ್ತ್ರೀ");
  for (const flavor of ["woff", "woff2"]) {
    const path = remake(gubbi, `packed.${flavor}`, `font.flavor = "${flavor}"`);
    assert.deepEqual(akshara.shape(await open(path), "ಸ್ತ್ರೀ"), expected);
    await assert.rejects(akshara.openFont(readFileSync(path).subarray(0, 9000)), /cut off or damaged/);
  }
  const first = JSON.stringify(join(native, "fonts/kannada.ttf"));
  const both = remake(gubbi, "two.ttc", `fonts = [TTFont(${first}), font]\nfont = TTCollection()\nfont.fonts = fonts`);
  assert.deepEqual(akshara.shape(await open(both, 1), "ಸ್ತ್ರೀ"), expected);
  await assert.rejects(open(both, 2), /has no face 2/);
});

test("bad input is named, and the module goes on", async () => {
  const font = await open(gubbi);
  await assert.rejects(akshara.openFont(Buffer.from("hello"), { name: "a.txt" }), /a.txt is not a font/);
  await assert.rejects(akshara.openFont(new Uint8Array((64 << 20) + 1)), /64 MiB/);
  assert.throws(() => akshara.shape(font, "ಕ", { features: ["=="] }), /'==' is no feature/);
  assert.throws(() => akshara.shape(font, "ಕ", { shaper: "x" }), AksharaError);
  assert.throws(() => akshara.decode(Buffer.from("one word\ncaf\xe9 au lait\n", "latin1")), /line 2/);
  const stop = () => assert.fail("stopped");
  assert.throws(() => akshara.checkFont(font, { onProgress: stop }), /stopped/);
  assert.equal(akshara.shape(font, "ಕ").length, 1);
  assert.deepEqual(akshara.shape(font, ""), []);
  font.close();
  assert.throws(() => akshara.shape(font, "ಕ"), /closed/);
});

test("features in any form, and no wrong setting is ignored", async () => {
  const font = await open(join(native, "fonts/devanagari.ttf"));
  const names = (options) => akshara.shape(font, "क्म", options).map((glyph) => glyph.g);
  for (const features of ["-half", "kern, -half", ["-half"], { half: false }, { half: 0 }, new Map([["half", false]])])
    assert.deepEqual(names({ features }), ["ka", "halant", "ma"]);
  assert.deepEqual(names({ features: { half: true }, language: undefined, script: "Devanagari" }), ["ka.half", "ma"]);
  const wrong = [
    { feature: "-half" }, { features: 3 }, { features: [3] }, { features: { half: "no" } }, { language: 1 }, { tag: "new" },
    { variations: "wght=900" }, { variations: { wght: NaN } }, { script: "Kanada" }, { clusterLevel: 1.5 },
    { onprogress() {} }, "-half",
  ];
  for (const options of wrong) assert.throws(() => names(options), AksharaError, JSON.stringify(options));
  const warnings = [];
  names({ variations: { wgth: 700 }, colour: font, onWarning: (message) => warnings.push(message) });
  assert.match(warnings.join(), /colour.*wgth/);
  await assert.rejects(akshara.openFont(readFileSync(gubbi), { face: 1 }), /no setting 'face'/);
});

test("every setting gives the command's result", async () => {
  const samples = JSON.parse(readFileSync(join(root, "test/product/settings-samples.json"), "utf8"));
  const font = await open(installed(samples.font));
  for (const { job, flags, settings } of samples.samples) {
    const given = { ...settings, onWarning() {} };
    const result = job === "check-font" ? akshara.checkFont(font, given) : akshara[job](font, samples.text, given);
    const expected = json(job, font.name, ...(job === "check-font" ? [] : [samples.text]), ...flags);
    assert.deepEqual(result, expected, flags.join(" "));
  }
});

test("one object of settings serves every function", async () => {
  const font = await open(gubbi);
  const shared = { shaper: "akshara", flags: true, clusterLevel: 1, models: false, pictures: false, index: 0 };
  assert.deepEqual(akshara.checkFont(font, shared), akshara.checkFont(font));
  assert.equal(akshara.explain(font, "ಕ", shared).runs.length, 1);
  assert.equal(akshara.compare(font, "ಕ", shared).lines, 1);
  await akshara.openFont(readFileSync(gubbi), shared);
});

test("a long explanation streams, and a listener may call again", async () => {
  const font = await open(gubbi);
  const text = `ಕಿ${" ".repeat(200)}\n`.repeat(700);
  assert.throws(() => akshara.explain(font, text), /too long to explain at once/);
  const starts = [];
  akshara.explain(font, text, { onRun: (run) => starts.push(run.start + akshara.shape(font, "ಕ").length) });
  assert.deepEqual([starts.length, starts.at(-1)], [700, 699 * 203 + 1]);
});

test("each release's examples still run", () => {
  writeFileSync(join(folder, "Gubbi.ttf"), readFileSync(gubbi));
  const examples = join(root, "test/product/released/examples");
  const names = readdirSync(examples).filter((name) => name.endsWith(".js.txt"));
  assert.ok(names.length > 0);
  for (const name of names) {
    writeFileSync(join(folder, "released.js"), readFileSync(join(examples, name)));
    assert.match(run("node", "released.js"), /mixed-model/, name);
  }
});

test("appearance, and a baseline", async () => {
  const raised = remake(gubbi, "raised.ttf", 'font["glyf"][font.getBestCmap()[0xC95]].coordinates.translate((0, 250))');
  const font = await open(gubbi);
  assert.deepEqual(akshara.compareAppearance(font, await open(raised)), json("compare", gubbi, "--other-font", raised, "--appearance"));
  assert.equal(akshara.checkFont(font, { baseline: akshara.checkFont(font) }).new_errors, 0);
});

test("a bundle needs no file beside it", async () => {
  writeFileSync(join(folder, "app.js"), 'import { load } from "akshara"; load().then((it) => console.log(it.syllables("ಕನ್ನಡ").length));');
  const esbuild = join(root, "tools/web/node_modules/.bin/esbuild");
  for (const [format, file] of [["esm", "out/app.mjs"], ["cjs", "out/app.cjs"]]) {
    run(esbuild, "app.js", "--bundle", "--platform=node", `--format=${format}`, `--outfile=${file}`, "--log-level=error");
    assert.equal(run("node", file), "3\n");
  }
  run(esbuild, "app.js", "--bundle", "--outfile=out/browser.js", "--log-level=error");
  const page = await openPage("about:blank");
  const [message] = await Promise.all([page.waitForEvent("console"), page.addScriptTag({ path: join(folder, "out/browser.js") })]);
  assert.equal(message.text(), "3");
  await assert.rejects(load(new Uint8Array()), /not the package's akshara.wasm/);
});

test("damaged fonts give a result or an AksharaError", async () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
  for (let round = 0; round < 60; round++) {
    const bytes = readFileSync(gubbi);
    for (let i = 0; i < 400; i++) bytes[random(round % 4 ? bytes.length : 4000)] = random(256);
    try {
      const font = await akshara.openFont(bytes);
      assert.equal(akshara.explain(font, "ರಾಷ್ಟ್ರೀಯ", { pictures: true }).runs.length, 1);
      font.close();
    } catch (error) {
      assert.ok(error instanceof AksharaError, error);
    }
  }
});

test("the README's example runs, and its types hold", () => {
  const example = readFileSync(join(folder, "node_modules/akshara/README.md"), "utf8").match(/```js\n(.*?)```/s)[1];
  writeFileSync(join(folder, "Gubbi.ttf"), readFileSync(gubbi));
  writeFileSync(join(folder, "example.js"), example);
  assert.match(run("node", "example.js"), /mixed-model/);
  writeFileSync(join(folder, "typed.ts"), `import { load } from "akshara";
    const akshara = await load();
    const font = await akshara.openFont(new Uint8Array());
    export const start: number = akshara.explain(font, "").runs[0].start;
    // @ts-expect-error
    akshara.shape(font, "", { shaper: "none" });`);
  run(join(root, "tools/web/node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2022", "typed.ts");
});

test("it runs in a browser", async () => {
  const server = createServer(({ url }, response) => {
    response.setHeader("Content-Type", url === "/index.js" ? "text/javascript" : "text/html");
    const known = ["/index.js", "/akshara.wasm"].includes(url);
    response.end(known ? readFileSync(join(folder, "node_modules/akshara", url)) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const page = await openPage(`http://127.0.0.1:${server.address().port}/`);
    const count = await page.evaluate(async () => (await (await import("/index.js")).load()).syllables("ಕನ್ನಡ").length);
    assert.equal(count, 3);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
