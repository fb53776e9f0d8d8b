// Prints how long the workbench takes to redraw a sentence after a key: node keystrokes.js
import { chromium } from "playwright-core";

const sentences = {
  "Gubbi.ttf": "ರಾಷ್ಟ್ರೀಯ ಶಿಕ್ಷಣ ನೀತಿಯು ಸ್ತ್ರೀ ಮತ್ತು ಪುರುಷರಿಗೆ ಸಮಾನ ಅವಕಾಶಗಳನ್ನು ಕಲ್ಪಿಸುತ್ತದೆ",
  "NotoSansDevanagari-Regular.ttf": "सभी मनुष्यों को गौरव और अधिकारों के मामले में जन्मजात स्वतन्त्रता प्राप्त है",
};
const browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
for (const [font, sentence] of Object.entries(sentences)) {
  const page = await browser.newPage();
  await page.goto(`${new URL("../../../build/web/akshara.html", import.meta.url)}#font=${font}`);
  await page.waitForSelector("#story article");
  const times = await page.evaluate(async (text) => {
    const [field, lines] = ["text", "lines"].map((id) => document.getElementById(id));
    const taken = [];
    for (let length = text.length - 40; length <= text.length; length++) {
      await new Promise((resolve) => setTimeout(resolve, 80));
      const drawn = new Promise((resolve) => new MutationObserver(resolve).observe(lines, { attributes: true, childList: true, subtree: true }));
      const start = performance.now();
      field.value = text.slice(0, length);
      field.dispatchEvent(new Event("input"));
      await drawn;
      lines.getBoundingClientRect();
      taken.push(performance.now() - start);
    }
    return taken.sort((a, b) => a - b);
  }, sentence);
  console.log(`${font}: median ${times[20].toFixed(0)} ms, nine in ten within ${times[36].toFixed(0)}, slowest ${times.at(-1).toFixed(0)} ms`);
}
await browser.close();
