import { Reporter, UTF16 } from "@tbnf/core";
import { analysisOf } from "@tbnf/core/testing";
import { lowerParser, settingsOf } from "../src/index.ts";

export { faultsIn } from "./nominal-checker.ts";

export function codeOf(analysis, settings = {}, encoding = UTF16) {
  return lowerParser(analysis, { ...settingsOf({}), ...settings }, encoding, new Reporter());
}

export function schemaOf(source, options = {}) {
  return codeOf(analysisOf(source, options).analysis).schema;
}
