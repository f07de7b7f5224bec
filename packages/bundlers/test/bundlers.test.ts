import { existsSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { createProject, ROOT } from "@tbnf/testing";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import * as vite from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";

const pluginFor = async (name, options) =>
  (await import(pathToFileURL(join(ROOT, `dist/${name}.js`)).href)).default(options);

const EVERY_NOTATION = `import { Grammar } from "./calc.ebnf";
    import { Grammar as Words } from "./Words.g4";
    import { Grammar as Pair } from "./pair.tbnf";
    console.log(JSON.stringify([Grammar.tryParse("1+2").value ?? null, Words.parse("a b").$type, Pair.parse("x")]));`;
const FILES = {
  "main.js": 'export { Sum } from "./calc.ebnf";',
  "calc.ebnf": `import "./parts/number.ebnf";\n@export Sum = left:Number '+' right:Number;\n`,
  "parts/number.ebnf": "# Digits.\n@string @check(isSmall) Number = '0'..'9';\n",
  "calc.externs.js": "export const isSmall = (text) => text < '5';",
  "Words.g4": "grammar Words; words : WORD+ EOF ; WORD : [a-z]+ ; SPACE : ' ' -> skip ;",
  "pair.tbnf": 'start : "x" { (1, 2) }',
};
const PRINTED = '[{"$type":"Sum","left":"1","right":"2"},"words",[1,2]]\n';
const BROKEN = "# Digits.\nNumber = Digt;\nDigit = '0'..'9' Other;\n";

const rollupInput = async (folder) => ({
  input: join(folder, "main.js"),
  output: { file: join(folder, "out/main.js") },
  plugins: [await pluginFor("rollup")],
});
const esbuildInput = async (folder) => ({
  entryPoints: [join(folder, "main.js")],
  outdir: join(folder, "out"),
  bundle: true,
  logLevel: "silent",
  plugins: [await pluginFor("esbuild")],
});
const viteInput = async (folder, watch = null) => ({
  root: folder,
  logLevel: "silent",
  plugins: [await pluginFor("vite")],
  build: { outDir: "out", lib: { entry: "main.js", formats: ["es"], fileName: "main" }, watch },
});
const webpackInput = async (folder) => ({
  mode: "none",
  context: folder,
  entry: "./main.js",
  output: { path: join(folder, "out") },
  plugins: [await pluginFor("webpack")],
});

function listen(watcher, onEnd) {
  watcher.on("event", (event) => {
    if (event.code === "ERROR") onEnd(event.error.message);
    if (event.code === "BUNDLE_END") onEnd("");
  });
  return () => watcher.close();
}

/** Each starts a watching build, calls `onEnd` with the errors of every round, and returns how to stop it. */
const WATCHERS = {
  rollup: async (folder, onEnd) => listen(rollup.watch(await rollupInput(folder)), onEnd),
  vite: async (folder, onEnd) => listen(await vite.build(await viteInput(folder, {})), onEnd),
  async esbuild(folder, onEnd) {
    const input = await esbuildInput(folder);
    const setup = (build) => build.onEnd(({ errors }) => onEnd(errors.map(({ text }) => text).join("\n")));
    const context = await esbuild.context({ ...input, plugins: [...input.plugins, { name: "listen", setup }] });
    await context.watch();
    return () => context.dispose();
  },
  async webpack(folder, onEnd) {
    const watching = webpack(await webpackInput(folder)).watch({}, (error, stats) =>
      onEnd(error?.message ?? stats.compilation.errors.map(({ message }) => message).join("\n")),
    );
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });

/** The file is written again until the change is noticed, since no watcher says when it is ready. */
async function change(project, text, check) {
  const write = () => project.write("parts/number.ebnf", text);
  const timer = setInterval(write, 4000);
  write();
  await eventually(check).finally(() => clearInterval(timer));
}

test.each(Object.keys(WATCHERS))("%s builds, and follows an imported grammar through a fault", async (name) => {
  const project = createProject({ ...FILES, "main.js": EVERY_NOTATION });
  let errors = null;
  onTestFinished(await WATCHERS[name](project.folder, (text) => (errors = text)));
  await eventually(() => expect(errors).toBe(""));
  expect(project.run("node out/main.js").stdout).toBe(PRINTED);

  await change(project, BROKEN, () =>
    expect(errors).toMatch(/number\.ebnf:2:10: error.*Digt[\s\S]*number\.ebnf:3:18: error/),
  );
  await change(project, "@string Number = 'a'..'z';", () => expect(errors).toBe(""));
  expect(project.run("node out/main.js").stdout).toBe('[null,"words",[1,2]]\n');
});

test("a missing import is an error until it is written", async () => {
  const { "parts/number.ebnf": text, ...files } = FILES;
  const project = createProject({ ...files, "parts/.keep": "" });
  let errors = null;
  onTestFinished(await WATCHERS.rollup(project.folder, (message) => (errors = message)));
  await eventually(() => expect(errors).toMatch(/calc\.ebnf:1:8: error\[missing-import\]/));
  await change(project, text, () => expect(errors).toBe(""));
});

test("Rollup and esbuild get the place of an error in an imported grammar", async () => {
  const { folder } = createProject({ ...FILES, "parts/number.ebnf": BROKEN });
  const place = { file: expect.stringMatching(/parts\/number\.ebnf$/), line: 2, column: 9 };
  await expect(rollup.rollup(await rollupInput(folder))).rejects.toMatchObject({ loc: place });
  await expect(esbuild.build(await esbuildInput(folder))).rejects.toMatchObject({
    errors: [{ location: place }, { location: { line: 3 } }],
  });
});

test("a grammar in a legacy encoding needs the option that the error names", async () => {
  const { folder } = createProject({ ...FILES, "parts/number.ebnf": Buffer.from("Number = 'é';", "latin1") });
  const input = { ...(await esbuildInput(folder)), write: false, charset: "utf8" };
  await expect(esbuild.build(input)).rejects.toThrow(/number\.ebnf:1:11: .* the option encoding: "windows-1252"/);
  const { outputFiles } = await esbuild.build({
    ...input,
    plugins: [await pluginFor("esbuild", { encoding: "latin1" })],
  });
  expect(outputFiles[0].text).toContain("é");
});

test("Vite's dev server reloads when a grammar that never loaded is fixed, and leaves ?raw alone", async () => {
  const project = createProject({ ...FILES, "parts/number.ebnf": BROKEN });
  const server = await vite.createServer({
    ...(await viteInput(project.folder)),
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const send = vi.spyOn(server.environments.client.hot, "send");
  await server.transformRequest("/main.js");
  await expect(server.transformRequest("/calc.ebnf")).rejects.toMatchObject({ loc: { line: 2 } });
  await change(project, "@string Number = 'a'..'z';", () => {
    expect(send).toHaveBeenCalledWith(expect.objectContaining({ type: "full-reload" }));
  });
  expect((await server.ssrLoadModule("/calc.ebnf")).Sum.parse("a+b").left).toBe("a");
  expect((await server.ssrLoadModule("/calc.ebnf?raw")).default).toBe(FILES["calc.ebnf"]);
  // There is no WordsLexer.g4, which is looked for first.
  project.write("Two.g4", "parser grammar Two; options { tokenVocab = WordsLexer; } two : WORD WORD ;");
  expect((await server.transformRequest("/Two.g4")).code).toContain("export const Grammar");
});

test("vitest imports a grammar whose externs are TypeScript", () => {
  const { "calc.externs.js": _, ...files } = FILES;
  const project = createProject({
    ...files,
    "calc.externs.ts": "export const isSmall = (text: string): boolean => text < '5';",
    "vitest.config.js": `import tbnf from "tbnf/vite"; export default { plugins: [tbnf({ positions: true })] };`,
    "calc.test.ts": `import { expect, test } from "vitest"; import { Sum } from "./calc.ebnf";
      test("sum", () => {
        expect(Sum.parse("1+2").position).toEqual({ start: 0, end: 3 });
        expect(Sum.tryParse("1+7").ok).toBe(false);
      });`,
  });
  expect(project.run("vitest run")).toMatchObject({ status: 0, stdout: expect.stringContaining("passed") });
});

const BUILDS = {
  rollup: async (input) => (await rollup.rollup(input)).write(input.output),
  vite: vite.build,
  esbuild: esbuild.build,
  async webpack(input) {
    const stats = await promisify(webpack)(input);
    if (stats.hasErrors()) throw new Error(stats.compilation.errors.map(({ message }) => message).join("\n"));
  },
};
const INPUTS = { rollup: rollupInput, vite: viteInput, esbuild: esbuildInput, webpack: webpackInput };
const LIST = "List = {items:Item}; Item = @:Word; @string @no_skip_ws Word = {'a'..'z'}+;";

test.each(Object.keys(BUILDS))("%s gives the modules that `emit` names", async (name) => {
  const project = createProject({
    "list.ebnf": LIST,
    "list.walk.ebnf": "Real = 'real';",
    "main.js": `import { Grammar } from "./list.ebnf"; import { print } from "./list.print.ebnf";
      import { Grammar as Real } from "./list.walk.ebnf";
      console.log(print(Grammar.parse("a  b")), Real.parse("real").$type);`,
  });
  const build = async (options) =>
    BUILDS[name]({ ...(await INPUTS[name](project.folder)), plugins: [await pluginFor(name, options)] });
  await expect(build({})).rejects.toThrow(`list.ebnf: error: for its print module, add "print" to the plugin's option`);
  await build({ emit: (path) => (path.endsWith("list.ebnf") ? ["print"] : []) });
  expect(project.run("node out/main.js").stdout).toBe("a b Real\n");
});

test("the emitted modules share one parser, and have types while they are asked for", async () => {
  const project = createProject({
    "list.ebnf": `@position ${LIST}`,
    "main.ts": `import * as fc from "fast-check";
      import { arbitrary } from "./list.arbitraries.ebnf"; import { Grammar, type List } from "./list.ebnf";
      import { open } from "./list.editor.ebnf"; import { print } from "./list.print.ebnf"; import "./list.walk.ebnf";
      const lists: List[] = fc.sample(arbitrary(), 3);
      console.log(lists.every((it) => Grammar.tryParse(print(it)).ok), open("a").tree.kind);
      // @ts-expect-error
      export const wrong = () => print(1);`,
  });
  const build = async (emit) =>
    esbuild.build({
      ...(await esbuildInput(project.folder)),
      entryPoints: [join(project.folder, emit.length > 0 ? "main.ts" : "list.ebnf")],
      plugins: [await pluginFor("esbuild", { emit })],
    });
  await build(["print", "walk", "arbitraries", "editor"]);
  expect(project.run("node out/main.js && tsc --noEmit --strict --module preserve main.ts").stdout).toBe("true List\n");
  await build([]);
  expect(readdirSync(project.folder).filter((name) => name.endsWith(".d.ts"))).toEqual(["list.ebnf.d.ts"]);
});

test("webpack and esbuild leave alone an import that asks for the file itself", async () => {
  const AS_TEXT = `import { Grammar } from "./list.ebnf"; import text from "./list.ebnf" with { type: "text" };
    console.log(Grammar.parse("a").$type, text);`;
  const project = createProject({ "list.ebnf": LIST, "main.js": AS_TEXT });
  await esbuild.build(await esbuildInput(project.folder));
  expect(project.run("node out/main.js").stdout).toBe(`List ${LIST}\n`);

  project.write(
    "main.js",
    `${AS_TEXT} import raw from "./list.ebnf?raw"; console.log(raw); globalThis.url = () => new URL("./list.ebnf", import.meta.url);`,
  );
  await BUILDS.webpack({
    ...(await webpackInput(project.folder)),
    target: "node",
    output: { path: join(project.folder, "out"), filename: "main.cjs", assetModuleFilename: "[name][ext]" },
    module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
  });
  expect(project.run("node out/main.cjs").stdout).toBe(`List ${LIST}\n${LIST}\n`);
  expect(project.read("out/list.ebnf")).toBe(LIST);
});

test("Vite compiles the grammars of workers and of dependencies", async () => {
  const project = createProject({
    "list.ebnf": LIST,
    "worker.js": 'import { Grammar } from "./list.ebnf"; console.log(Grammar.parse("a").$type);',
    "main.js": `import { Grammar } from "lib"; console.log(Grammar.parse("x").$type);
      globalThis.start = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });`,
    "node_modules/lib/package.json": '{ "name": "lib", "type": "module", "main": "index.js" }',
    "node_modules/lib/index.js": 'export { Grammar } from "./lib.ebnf";',
    "node_modules/lib/lib.ebnf": "Lib = 'x';",
  });
  const input = await viteInput(project.folder);
  await vite.build(input);
  expect(project.run("node out/main.js && node out/assets/worker*.js").stdout).toBe("Lib\nList\n");

  const server = await vite.createServer({
    ...input,
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true, include: ["lib"] },
  });
  onTestFinished(() => server.close());
  const use = `node -e 'import("./node_modules/.vite/deps/lib.js").then((it) => console.log(it.Grammar.parse("x").$type))'`;
  await eventually(() => expect(project.run(use).stdout).toBe("Lib\n"));
});

describe("declarations", () => {
  const USE = `import { Sum } from "./calc.ebnf";\nexport const wrong: number = Sum.parse("").left;\n`;
  const build = async (folder, options) =>
    esbuild.build({ ...(await esbuildInput(folder)), plugins: [await pluginFor("esbuild", options)] });

  test.each([
    ["calc.ebnf.d.ts", { module: "preserve" }],
    ["calc.d.ebnf.ts", { module: "nodenext", allowArbitraryExtensions: true }],
  ])("tsc finds the types in %s", async (name, options) => {
    const project = createProject({
      ...FILES,
      "use.ts": USE,
      "base.json": JSON.stringify({
        compilerOptions: { ...options, strict: true, skipLibCheck: true, noEmit: true, types: [] },
      }),
      "tsconfig.json": '{ "extends": "./base.json" /* with a comment */ }',
    });
    await build(project.folder);
    expect(project.read(name)).toContain("interface Sum");
    expect(project.run("tsc").stdout).toMatch(/^use\.ts\(2,14\): error TS2322: .*'number'\.\n$/);
  });

  test("can be turned off, and never replace a user's file", async () => {
    const project = createProject(FILES);
    await build(project.folder, { declarations: false });
    expect(existsSync(join(project.folder, "calc.ebnf.d.ts"))).toBe(false);
    project.write("calc.ebnf.d.ts", "// mine");
    const { warnings } = await build(project.folder);
    expect(warnings).toMatchObject([{ text: expect.stringContaining("left alone") }]);
    expect(project.read("calc.ebnf.d.ts")).toBe("// mine");
  });
});

test("each plugin has the type that its bundler asks for, and loads from CommonJS", () => {
  const project = createProject({
    "config.ts": `import a from "tbnf/vite"; import b from "tbnf/rollup"; import c from "tbnf/esbuild"; import d from "tbnf/webpack";
      export const vite: import("vite").UserConfig = { plugins: [a({ positions: true })] };
      export const rollup: import("rollup").RollupOptions = { plugins: [b()] };
      export const esbuild: import("esbuild").BuildOptions = { plugins: [c()] };
      export const webpack: import("webpack").Configuration = { plugins: [d()] };
      // @ts-expect-error
      a({ backend: "antlr" });`,
  });
  for (const name of ["vite", "rollup", "esbuild", "webpack"]) {
    const folder = [join(ROOT, "packages/bundlers"), ROOT].find((it) => existsSync(join(it, "node_modules", name)));
    symlinkSync(realpathSync(join(folder, "node_modules", name)), join(project.folder, "node_modules", name));
  }
  expect(project.run("tsc --noEmit --strict --skipLibCheck --module nodenext config.ts").stdout).toBe("");
  expect(project.run(`node -p 'typeof require("tbnf/webpack").tbnf().apply'`).stdout).toBe("function\n");
});
