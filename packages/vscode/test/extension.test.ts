import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "@tbnf/language-server/testing";
import { createProject, ROOT } from "@tbnf/testing";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { installedServer } from "../src/installed-server.ts";

test("the packed extension holds what its manifest names, and a server that needs nothing else", async () => {
  const project = createProject();
  const vsix = join(project.folder, "tbnf.vsix");
  const packed = spawnSync(process.execPath, ["--import", "tsx", "packages/vscode/scripts/pack.ts", vsix], {
    cwd: ROOT,
  });
  expect(String(packed.stderr)).toBe("");
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(vsix)))) project.write(path, bytes);
  const { main, contributes, version } = JSON.parse(project.read("extension/package.json"));
  const named = [
    main,
    ...contributes.grammars.map(({ path }) => path),
    ...contributes.languages.map((it) => it.configuration),
  ];
  expect(named.filter((path) => !existsSync(join(project.folder, "extension", path)))).toEqual([]);
  expect(project.read("extension.vsixmanifest")).toContain(`Version="${version}"`);

  const client = await connect(join(project.folder, "extension/server.cjs"), null);
  const file = await client.open("untitled:g", "A = b:¦B; B = c:char;", "ebnf");
  expect((await file.ask("hover")).contents.value).toContain("B: { c: str }");
  expect(await client.stop()).toBe(0);
});

test("finds the tbnf that a workspace folder has installed", () => {
  const { folder } = createProject();
  expect(installedServer([join(folder, "empty"), folder])).toBe(join(folder, "node_modules/tbnf/dist/bin.js"));
  expect(installedServer([join(folder, "empty")])).toBeUndefined();
});
