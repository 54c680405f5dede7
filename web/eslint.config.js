import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // tsc checks these files' names, against the declarations beside this file.
  { files: ["site/**"], rules: { "no-undef": "off" } },
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
