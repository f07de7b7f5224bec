import { RUNTIME_SOURCES } from "@tbnf/runtime/sources";
import { expect, test } from "vitest";
import { PRINTER_SOURCES } from "../src/module/grammar-code.ts";

test("no two sources that can be inlined together declare the same name", () => {
  const sources = new Set([...RUNTIME_SOURCES, ...PRINTER_SOURCES]);
  const declaration = /(?<=^(?:export )?(?:abstract )?(?:function\*?|class|const|let|interface|type) )[\w$]+/gm;
  const names = [...sources].flatMap((source) => [...new Set(source.match(declaration))]);
  expect(names).toContain("Printer");
  expect(names.filter((name, at) => names.indexOf(name) < at)).toEqual([]);
});
