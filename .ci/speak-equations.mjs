// Prints what the Speech Rule Engine says for each line of TeX in a file, as js/equations.js would set it.
// The file's first line is the message that gives the units' words.
import { readFileSync } from "node:fs";
import katex from "katex";
import sre from "speech-rule-engine";

// Outside a package, Node takes a .js file for CommonJS.
const source = readFileSync(new URL("../static/js/speech.js", import.meta.url), "utf8");
const { spokenTex, unitWords } = await import(`data:text/javascript,${encodeURIComponent(source)}`);

const [units, ...equations] = readFileSync(process.argv[2], "utf8").trimEnd().split("\n");
await sre.setupEngine({ domain: "clearspeak", locale: "en" });
await sre.engineReady();
for (const tex of equations) {
  try {
    const html = katex.renderToString(spokenTex(tex, unitWords(units)), { output: "mathml", strict: "ignore" });
    console.log(sre.toSpeech(html.match(/<math.*<\/math>/s)[0].replace(/<annotation.*<\/annotation>/s, "")));
  } catch (failure) {
    console.log(`FAILED ${failure.message}`);
  }
}
