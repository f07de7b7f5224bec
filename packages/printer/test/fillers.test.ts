import { expect, test } from "vitest";
import { modulesOf } from "./support.ts";

// The parts of a text that no value keeps: line ends, blanks, optional marks and escapes.

const NAME = "@string @no_skip_ws Name = {'a'..'z'}+;";
const SPACES = "@no_skip_ws Whitespace = {' '};";

function reprinterOf(source, options = {}) {
  const { print, parse } = modulesOf(source, options);
  return (text) => print(parse(text));
}

test.each(["$", "!char"])("a line that may end in %s gets a line break", (end) => {
  const reprint = reprinterOf(`
    File = {entries:Entry} $;
    Entry = key:Name '=' value:Rest End;
    End = ['\\r'] '\\n' | ${end};
    @string @no_skip_ws Rest = {!'\\r' !'\\n' char};
    ${NAME} ${SPACES}`);
  expect(reprint("a=1 2\r\nb=\nc=3")).toBe("a = 1 2\nb =\nc = 3\n");
});

test("so does one over tokens", () => {
  const source = "grammar G; s : line+ ; line : ID+ (';' | EOF) ; ID : [a-z]+ ; WS : ' ' -> skip ;";
  expect(reprinterOf(source, { path: "G.g4" })("a b;c")).toBe("a b; c");
});

test("whitespace that the grammar spells out keeps words apart", () => {
  const reprint = reprinterOf(`
    @no_skip_ws Program = {statements:Show _};
    @no_skip_ws Show = 'show' !Name _ value:Name {_ ops:('+' | 'mod') _ rest:Name} _ ';';
    @no_skip_ws _ = {' ' | '\\n'};
    ${NAME}`);
  expect(reprint("show a + b mod c ;\nshow d;")).toBe("show a+b mod c;show d;");
});

test("an optional mark in a rule of its own is written where the text needs it, in short texts and long", () => {
  const reprint = reprinterOf(`
    @no_skip_ws Page = {blocks:Block {Blank}} $;
    @no_skip_ws Block = {lines:Name '\\n'}+;
    @no_skip_ws Blank = {' '} '\\n';
    ${NAME}`);
  expect(reprint("a\nb\n")).toBe("a\nb\n");
  expect(reprint("a\nb\n \n\nc\n")).toBe("a\nb\n\nc\n\n");
  expect(reprint("a\nb\n\n".repeat(1000))).toBe("a\nb\n\n".repeat(1000));
});

test("a text that a lookahead forbids takes the arm with the escape", () => {
  const reprint = reprinterOf(`
    @no_skip_ws Pattern = {items:Group | items:Char};
    @no_skip_ws Group = '(' body:Pattern ')';
    @no_skip_ws Char = !('(' | ')' | '\\\\') value:char | '\\\\' value:char;`);
  const text = "a\\(\\(\\((b\\))\\\\".repeat(400);
  expect(reprint(`\\x${text}`)).toBe(`x${text}`);
});

test("no blank goes after a text that would take it in", () => {
  const strings = reprinterOf(`
    @no_skip_ws Text = '"' {parts:Hole | parts:Plain} '"';
    Hole = '$(' name:Name ')';
    @string @no_skip_ws Plain = {!('"' | '$') char}+;
    ${NAME}`);
  expect(strings('"a $(b)c"')).toBe('"a $(b)c"');
  const tags = reprinterOf(
    `Tag = '<' name:Name '>' text:Plain '<' '/' '>'; @string @no_skip_ws Plain = {!'<' char}+; ${NAME}`,
  );
  expect(tags("<a>b</>")).toMatch(/b</);
});

test("mismatches of several kinds are repaired in one text", () => {
  const reprint = reprinterOf(`
    List = {items:E ';'};
    @leftrec E = @:Member | @:Float | @:Int | '(' @:E ')' | @:Tuple;
    Member = owner:E '.' index:Int;
    Tuple = '(' items:Items ')';
    Items = @:E {',' @:E} [','];
    @string @no_skip_ws Int = {'0'..'9'}+;
    @string @no_skip_ws Float = {'0'..'9'}+ '.' {'0'..'9'}+;`);
  expect(reprint("(1,); (1).2; (1, 2,);")).toBe("(1,); (1).2; (1, 2);");
  expect(reprint("(1,); (1).2; ".repeat(300)).trim()).toBe("(1,); (1).2; ".repeat(300).trim());
});

test("an extern whose value is dropped is given a likely text", () => {
  const newline = (input, at) => (input[at] === "\n" ? { value: "", end: at + 1 } : { error: "a line break" });
  const source = `File = {names:Line}; Line = @:Name Newline; @extern(newline) Newline; ${NAME} ${SPACES}`;
  expect(reprinterOf(source, { externs: { newline } })("a \nb\n")).toBe("a\nb\n");
});

test("isSameTree ends on trees that contain themselves", () => {
  const { isSameTree } = modulesOf("A = '(' [inner:A] ')' name:Name; @string Name = 'a'..'z';");
  const loop = (name) => {
    const node = { $type: "A", inner: null, name };
    return Object.assign(node, { inner: node });
  };
  expect([isSameTree(loop("a"), loop("a")), isSameTree(loop("a"), loop("b"))]).toEqual([true, false]);
});
