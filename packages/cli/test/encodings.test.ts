import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "@tbnf/testing";
import { expect, test } from "vitest";

const WORDS = "Words = {@:Word};\n@string\n@no_skip_ws\nWord = {!' ' char}+;\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

const ENCODERS = {
  marked: (text) => Buffer.from(`\ufeff${text}`),
  little: (text) => utf16(`\ufeff${text}`),
  big: (text) => utf16(`\ufeff${text}`).swap16(),
  unmarked: utf16,
  legacy: latin1,
};

test("fmt, check --fix and refactor keep each file's encoding, byte-order mark and line ends", () => {
  const saved = (encode, text) => encode(text.replaceAll("\n", "\r\n"));
  const parts = Object.entries(ENCODERS);
  const imports = parts.map(([name]) => `import "./é ${name}.ebnf";\n`).join("");
  const { run, folder } = createProject({
    "g/all.ebnf": `${imports}All = ${parts.map(([name]) => name).join(" ")};\nOld = 'o';\n`,
    ...Object.fromEntries(
      parts.map(([name, encode]) => [`g/é ${name}.ebnf`, saved(encode, `# Größe\n${name}='ä'(Old);\n`)]),
    ),
  });
  const commands = ["fmt g", "check --fix g", "refactor rename g/all.ebnf Old New"];
  expect(run(commands.map((it) => `tbnf ${it} --encoding latin1`).join(" && "))).toMatchObject({
    status: 0,
    stderr: "",
  });
  for (const [name, encode] of parts) {
    expect(readFileSync(join(folder, `g/é ${name}.ebnf`)), name).toEqual(
      saved(encode, `# Größe\n${name} = 'ä' New;\n`),
    );
  }
  expect(run("tbnf fmt - < 'g/é big.ebnf' | cmp - 'g/é big.ebnf'").status).toBe(0);
});

test("a text that the encoding cannot hold is not written", () => {
  const before = latin1("# é\nS = A;\nA = 'a';\n");
  const { run, folder } = createProject({ "g.ebnf": before });
  expect(run("tbnf refactor rename g.ebnf A Ω --encoding latin1")).toMatchObject({
    status: 1,
    stderr: "g.ebnf: error: the new text cannot be written in latin1, so the file is left alone\n",
  });
  expect(readFileSync(join(folder, "g.ebnf"))).toEqual(before);
});

test("--encoding holds for every input without a byte-order mark, and leaves a UTF-8 grammar alone", () => {
  const { run } = createProject({
    "g.ebnf": `S = 'é' rest:Word; ${WORDS}`,
    "a.txt": Buffer.from([0xe9, 0x93, 0x80, 0x94]),
    "b.txt": "\ufeffé€",
    "c.txt": Buffer.from([0x93, 0xfa, 0x96, 0x7b]),
    "d.txt": Buffer.from([0x93, 0xfa, 0x0a, 0x61, 0x96]),
  });
  expect(run("tbnf parse g.ebnf a.txt b.txt --encoding windows-1252 --format sexp").stdout).toBe(
    '(S rest: "“€”")\n(S rest: "€")\n',
  );
  expect(run("tbnf parse g.ebnf c.txt d.txt --rule Word --encoding shift_jis")).toEqual({
    status: 1,
    stdout: '"日本"\n',
    stderr: "d.txt:2:2: error: invalid shift_jis\n",
  });
  expect(run("tbnf parse g.ebnf a.txt --encoding klingon").status).toBe(2);
});

test("damaged Unicode is an error that says where", () => {
  const { run } = createProject({
    "g.ebnf": WORDS,
    "half.txt": utf16("\ufeffa\nb\ud83d c"),
    "cut.txt": utf16("\ufeffab").subarray(0, -1),
    "marked.txt": Buffer.concat([Buffer.from("\ufeffa\ufffdé"), latin1("é")]),
    "wide.txt": Buffer.from("0000feff00000061", "hex"),
    "fine.txt": "a\ufffd",
  });
  expect(run("tbnf parse g.ebnf half.txt cut.txt marked.txt wide.txt fine.txt")).toEqual({
    status: 1,
    stdout: '["a\ufffd"]\n',
    stderr: `half.txt:2:2: error: invalid UTF-16LE
cut.txt:1:2: error: invalid UTF-16LE
marked.txt:1:4: error: invalid UTF-8
wide.txt:1:1: error: this is UTF-32; save the file as UTF-8
`,
  });
});

test("the configuration, the externs and the examples are read as grammars are", () => {
  const { run, folder } = createProject({
    "g.ebnf": "extern var shout : str -> str; S = word:Word => shout(word); @string @no_skip_ws Word = {\\p{L}}+;",
    "tbnf.config.js": utf16('\ufeffexport const rename_var = () => "rufé";'),
    "g.externs.ts": utf16("\ufeffexport const rufé = (text: string) => text.toUpperCase();"),
    "g.examples.txt": latin1("=== one\rété\r---\r"),
  });
  expect(run("tbnf test g.ebnf -n 0 --update --encoding latin1")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(folder, "g.examples.txt"))).toEqual(latin1('=== one\rété\r---\r"ÉTÉ"\r'));
});
