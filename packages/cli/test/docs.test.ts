import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isGenerated } from "@tbnf/files";
import { compile } from "@tbnf/library";
import { canTestWith, createProject, hasProgram, ROOT } from "@tbnf/testing";
import { expect, test } from "vitest";

// CONTRIBUTING.md says what each kind of fence means.

const inFolder = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
const examples = inFolder("examples")
  .filter((path) => !/node_modules|\./.test(path))
  .map((folder) => join(folder, "README.md"));
const pages = ["README.md", ...inFolder("docs").filter((path) => path.endsWith(".md")), ...examples].map((page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const fences = Array.from(
    text.matchAll(/^```(\w*)(?: file=(\S+))?(?: needs=(\S+))?\n([\s\S]*?)^```$/gm),
    ([, language, file, needs, code]) => ({ language, file, needs, code }),
  );
  return { page, text, fences };
});

/** Starting npm takes longer than most commands, so only the README's go through it. */
function runCommands(code, project, usesNpx) {
  for (const entry of code.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = entry.trimEnd().split("\n");
    const printed = project.run(`{ ${usesNpx ? command : command.replace(/\bnpx /g, "")}\n} 2>&1`).stdout.trimEnd();
    const pattern = lines
      .join("\n")
      .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
      .replaceAll("…", "[^]*");
    if (!new RegExp(`^${pattern}$`).test(printed)) expect(printed, command).toBe(lines.join("\n"));
  }
}

function runScript({ language, code }, name, project) {
  const asserted = code.replace(/^(\s*)(.*); \/\/ => (.*)$/gm, "$1assert.deepStrictEqual<unknown>($2, $3);");
  const script = `import assert from "node:assert";\n${language === "js" ? asserted.replaceAll("<unknown>(", "(") : asserted}`;
  project.write(name, script);
  expect(project.run(`tsx ${name}`), code).toMatchObject({ status: 0 });
}

test.each(pages.filter(({ fences }) => fences.length > 0))("the examples in $page hold", ({ page, fences }) => {
  const project = createProject();
  cpSync(join(ROOT, "examples"), join(project.folder, "examples"), {
    recursive: true,
    // Whoever has followed a README in this clone has left its output there.
    filter: (path) =>
      !/(node_modules|\.turbo)$/.test(path) &&
      !(/\.\w+$/.test(path) && statSync(path).isFile() && isGenerated(readFileSync(path, "utf8"))),
  });
  const typed = [];
  for (const [index, fence] of fences.entries()) {
    const { language, file, needs, code } = fence;
    if (needs && !canTestWith(needs, hasProgram(needs))) continue;
    if (file) project.write(file, code);
    else if (language === "console") runCommands(code, project, page === "README.md");
    else if (language === "ts" || language === "js") runScript(fence, `block${index}.${language}`, project);
    else if (/^(ebnf|tbnf|g4)$/.test(language)) {
      const { diagnostics } = compile(code, { path: `g.${language}`, readFile: project.read });
      expect(
        diagnostics.filter(({ severity }) => severity === "error"),
        code,
      ).toEqual([]);
    }
    if (language === "ts" && !file) typed.push(`block${index}.ts`);
  }
  const tsc = `tsc --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node ${typed.join(" ")}`;
  if (typed.length > 0) expect(project.run(tsc).stdout).toBe("");
});

test.each(pages)("the links in $page lead somewhere", ({ page, text }) => {
  const targets = Array.from(
    text.replace(/^```[\s\S]*?^```|`.*?`/gm, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ([, path]) => join(ROOT, page, "..", path),
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
