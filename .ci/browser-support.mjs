// Fails if a script uses anything that a browser of .browserslistrc lacks. TypeScript says which built-in each name
// means, which a linter without types cannot do for a property such as URLSearchParams.size; MDN says who has it.
import { createRequire } from "node:module";
import { dirname, relative } from "node:path";
import browserslist from "browserslist";
import ts from "typescript";

const require = createRequire(import.meta.url);
const { api, javascript } = require("@mdn/browser-compat-data");
const oldest = browserslist().map((browser) => browser.replace("ios_saf", "safari_ios").split(" "));

/**
 * MDN's entry for a declaration of TypeScript's own library.
 * @param {ts.Declaration} declaration
 * @param {string} name
 * @param {string} receiver the type that it is read from, which is where MDN lists what a mixin declares
 */
function entryOf(declaration, name, receiver) {
  const { parent } = declaration;
  const isStatic = ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent);
  const owner = ts.isInterfaceDeclaration(parent) ? parent.name.text : isStatic ? parent.parent.name.getText() : "";
  if (!owner) return api[name] ?? api.Window[name] ?? javascript.builtins[name];
  const members = [owner.replace(/^Readonly|Constructor$/g, ""), receiver, "Element"].map((type) => api[type] ?? javascript.builtins[type]);
  return members.map((of) => (isStatic && of?.[`${name}_static`]) || of?.[name]).find(Boolean);
}

/** @param {import("@mdn/browser-compat-data").Identifier | undefined} entry */
function lacking(entry) {
  /** @type {(browser: string[]) => boolean} */
  const has = ([browser, version]) =>
    [entry?.__compat?.support[/** @type {"chrome"} */ (browser)] ?? []].flat().some(({ version_added: added, prefix, alternative_name, flags }) =>
      !prefix && !alternative_name && !flags && parseFloat(String(added).replace("≤", "")) <= parseFloat(version));
  return entry?.__compat ? oldest.filter((browser) => !has(browser)).map((browser) => browser.join(" ")) : [];
}

const settings = require.resolve("./tsconfig.json");
const { fileNames, options } = ts.parseJsonConfigFileContent(require(settings), ts.sys, dirname(settings));
const program = ts.createProgram(fileNames.filter((name) => !name.endsWith(".mjs")), options);
const checker = program.getTypeChecker();

/** @param {ts.Node} node */
function check(node) {
  const { parent } = node;
  let entry;
  if (ts.isIdentifier(node)) {
    const declaration = checker.getSymbolAtLocation(node)?.declarations?.find((it) => program.isSourceFileDefaultLibrary(it.getSourceFile()));
    const receiver = ts.isPropertyAccessExpression(parent) ? checker.getTypeAtLocation(parent.expression).getSymbol()?.name : "";
    entry = declaration && entryOf(declaration, node.text, receiver ?? "");
  } else if (ts.isRegularExpressionLiteral(node) && /\(\?<[=!]/.test(node.text)) {
    entry = javascript.regular_expressions.lookbehind_assertion;
  }
  const missing = lacking(entry);
  if (missing.length) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    console.error(`${relative(".", file.fileName)}:${line + 1}: ${node.getText()} is not in ${missing.join(", ")}`);
    process.exitCode = 1;
  }
  ts.forEachChild(node, check);
}

program.getSourceFiles().filter((file) => file.fileName.endsWith(".js")).forEach(check);
