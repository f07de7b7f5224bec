import { win32 } from "node:path";
import { expect, test, vi } from "vitest";

// Node's own rules for Windows paths stand in for Windows.
vi.resetModules();
vi.doMock("node:path", () => ({ ...win32 }));
const [externs, paths] = [await import("../src/externs.ts"), await import("../src/paths.ts")];
vi.doUnmock("node:path");
vi.resetModules();

test("paths of one file have one key, whatever their case and slashes", () => {
  const key = paths.pathKey(String.raw`C:\Work\Lib\g.ebnf`);
  expect(paths.pathKey("c:/work/app/../lib/G.EBNF")).toBe(key);
  expect(paths.pathKey("D:/work/lib/g.ebnf")).not.toBe(key);
});

test("externs are imported by a relative path, which cannot reach another drive", () => {
  const specifier = (file) => externs.externsSpecifier(file, String.raw`C:\work\out`);
  expect(specifier(String.raw`c:\Work\src\hooks.ts`)).toBe("../src/hooks.js");
  expect(specifier("C:/work/out/hooks")).toBe("./hooks");
  expect(specifier("@scope/hooks")).toBe("@scope/hooks");
  for (const file of [String.raw`D:\hooks.ts`, "D:/hooks", String.raw`\\server\share\hooks.ts`]) {
    expect(() => specifier(file)).toThrow("cannot import from another drive");
  }
});
