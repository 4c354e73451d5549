import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // Safari 15, the oldest browser of .browserslistrc, lacks some of the syntax of 2022.
    languageOptions: { ecmaVersion: 2021, globals: { ...globals.browser, Chart: "readonly", katex: "readonly" } },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" },
  },
  { files: ["**/*.mjs"], languageOptions: { ecmaVersion: 2022, globals: globals.node } },
];
