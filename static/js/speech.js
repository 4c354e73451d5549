// Turns what is written for the eye into what a screen reader says well.

/**
 * The words for each unit's symbol, from a message such as "km=kilometres | s=seconds".
 * @param {string} list
 * @returns {Map<string, string>}
 */
export function unitWords(list) {
  return new Map(list.split("|").map((entry) => /** @type {[string, string]} */ (entry.trim().split("="))));
}

/**
 * Plain text with the digits of each number joined, and the unit after it in words.
 * @param {string} text
 * @param {Map<string, string>} units
 */
export function spokenText(text, units) {
  return text
    .replace(/(\d)\u00a0(?=\d{3})/g, "$1")
    .replace(/(\d)\s([\p{L}/²³]+)/gu, (whole, digit, symbol) => (units.has(symbol) ? `${digit} ${units.get(symbol)}` : whole))
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * The TeX of kit/walkthrough/Typeset.java, changed so that its MathML reads aloud as a teacher would read it.
 * @param {string} tex
 * @param {Map<string, string>} units
 */
export function spokenTex(tex, units) {
  return tex
    .replace(/(\d)\\,(?=\d{3})/g, "$1")
    .replace(/\\ \\(?:mathrm|text)\{([^{}]+)\}/g, (_, unit) => {
      const symbol = unit.replace(/\^2/g, "²").replace(/\^3/g, "³");
      return `\\text{${units.get(symbol) ?? symbol}}`;
    })
    .replace(/((?:[\d.]|\{,\})*)(?:\{\})?\^\\circ/g, (_, number) => `{${number}\\text{${units.get("°")}}}`)
    .replace(/Δ/g, () => `\\text{${units.get("Δ")}}`)
    .replace(/\\mathrm/g, "\\text")
    .replace(/GM/g, "\\text{GM}")
    .replace(/\\,(?=dθ)|\\ /g, " ")
    .replace(/\\,/g, "\\times ");
}
