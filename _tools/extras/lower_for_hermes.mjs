// Rewrites the script on stdin as React Native's build does for Hermes, and prints it.
import { readFileSync } from "node:fs";
import { transformSync } from "@babel/core";
import preset from "@react-native/babel-preset";

const { code } = transformSync(readFileSync(0, "utf8"), {
  filename: "program.js",
  sourceType: "script",
  configFile: false,
  compact: false,
  presets: [[preset, {
    unstable_transformProfile: "hermes-stable",
    // Nothing bundles the result, so Babel's helpers must be in it.
    enableBabelRuntime: false,
    disableImportExportTransform: true,
    dev: false,
  }]],
});
console.log(code);
