// Random grammars with the forms that whole languages need: patterns, counts, lists, operators, layout and messages.
import fc from "fast-check";
import { analysisOf } from "./analysis.ts";

const RULES = ["A", "B", "C"];
const TOKENS = [
  ...["'a'", "'b'", "'+'", "'('", "')'", "'ab'", "'a'..'b'", "'😀'", "Word", "Sign", "Maybe", "Ext", "Day"],
  ...["/a+/", "/[ab]*b/", "/a|ab/i", "/b?/", "/\\(.*?\\)/s", "/a(?!b)/"],
];
const WHITESPACE = [
  "",
  "",
  "Whitespace = /\\s*/;",
  "Whitespace = /\\s*(#a*#\\s*)*/;",
  "Whitespace = /\\s*(#a*#)?/;",
  "@no_skip_ws Whitespace = {/[ \\n\\t]+/ | Comment}; @no_skip_ws Comment = '#' ~ {'a'} '#';",
  "@no_skip_ws Whitespace = [' ' | '\\n'];",
];
const HELPERS = `@token Word = {'a'..'c'}+; @string Sign = 'ab' | '+'; Maybe = /c*/; @extern(digits) Ext;
@check(isShort) Day = /1+/; @no_skip_ws Blanks = {' '}; Dots = /[. ]*/;`;

const oneIn = (count, text) => fc.integer({ min: 1, max: count }).map((draw) => (draw === count ? text : ""));
const spaced = (...parts) =>
  fc
    .tuple(...parts.map((it) => (typeof it === "string" ? fc.constant(it) : it)))
    .map((texts) => texts.filter(Boolean).join(" "));
const several = (part, separator, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((texts) => texts.join(separator));

/** `fields` are the names that may be used. `wants` has the optional kinds of form. */
function expression(fields, depth, wants) {
  const leaf = fc.oneof(
    { arbitrary: fc.constantFrom(...TOKENS), weight: 5 },
    { arbitrary: fc.constantFrom(...RULES), weight: 2 },
  );
  const stored = (body) => fields.map((name) => body.map((text) => `${name}:(${text})`));
  if (depth === 0) return fc.oneof(leaf, leaf, ...stored(leaf));
  const [inner, bare] = [expression(fields, depth - 1, wants), expression([], depth - 1, wants)];
  const items = several(inner, " ", 2);
  const solid = spaced(fc.constantFrom("'a'", "Word", "'('"), oneIn(2, "~"), inner);
  const bounds = fc.constantFrom("", "+", "<2>", "<0..2>", "<1..3>", "<2..>", "<1>");
  const separator = fc.constantFrom("", "% ','", "%% ','", "% Sign");
  const layouts = [
    spaced("':' @block(", solid, ")"),
    spaced("@block(", solid, ")", oneIn(2, "[@aligned('b' Word)]")),
    spaced("'(' @free(", items, "')')"),
  ];
  return fc.oneof(
    { arbitrary: expression(fields, 0, wants), weight: 8 },
    spaced("(", several(items, " | ", 3), ")"),
    spaced("[", items, "]"),
    { arbitrary: spaced("{", solid, separator, "}", bounds), weight: 3 },
    spaced(fc.constantFrom("!(", "&("), several(bare, " ", 2), ")"),
    spaced("('+' (", inner, ')^"missing")'),
    spaced("(", solid, ")"),
    spaced("@skip(", fc.constantFrom("Blanks,", "Dots,", "Whitespace,"), items, ")"),
    ...stored(spaced("@text(", several(bare, " ", 2), ")")),
    ...stored(several(bare, " ", 2)),
    ...(wants.layout ? layouts : []),
  );
}

const directives = spaced(
  oneIn(3, "@position"),
  oneIn(4, "@memoize"),
  oneIn(8, "@hidden"),
  oneIn(10, "@check(isShort)"),
);

function table(name, wants) {
  const signs = fc.constantFrom(
    "'+'",
    "op:('+' | '++')",
    "op:'b'",
    "'++'",
    "@skip(Blanks, '+')",
    "'(' {args:A % ','} ')'",
    "',' ~ x:Word",
    "op:('-' | 'c')",
  );
  const action = wants.code ? fc.constantFrom("", "", " => %{ 1 %}") : fc.constant("");
  const operator = fc
    .tuple(fc.constantFrom("P", "Q", `Of${name}`), signs, action)
    .map(([label, sign, term]) => `${label}(${sign})${term}`);
  const level = spaced(
    fc.constantFrom("@left", "@left", "@right", "@nonassoc", "@prefix", "@postfix"),
    several(operator, " ", 2),
  );
  const atom = `${name}Atom = @:Day | @:Word | '(' @:${name} ')';`;
  const head = fc.constantFrom(`@operators(${name}Atom)`, "@operators(Word)");
  return spaced(oneIn(6, "@memoize"), head, `${name} =`, several(level, " | ", 4), ";", atom);
}

function rule(name, wants) {
  const arms = (fields) => several(several(expression(fields, 2, wants), " ", 3), " | ", 2);
  const plain = (kind, body) => spaced("@leftrec", kind, directives, `${name} =`, body, ";");
  const rest = expression(["y"], 1, wants);
  const again = fc.constantFrom("@same(t)", "{!@same(t) 'a'..'c'} @same(t)", "[@same(t)]");
  const reusing = spaced(
    fc.constantFrom("t:Word", "t:/a*/", "(t:'a' | t:Sign)", "t:@text(Maybe 'b')", "t:C"),
    "','",
    again,
    rest,
  );
  const tested = spaced(
    "x:Word",
    fc.constantFrom("&%{ x.length < 3 %}", "[y:Sign !%{ Object.is(y, x) %}]", "{z:Sign &%{ z.length < 2 %}}"),
  );
  const refusing = spaced(
    rest,
    "x:Word => %{ x === 'b' ? fail('no') : { x } %} |",
    expression([], 1, wants),
    "=> %{ 7 %}",
  );
  return fc.oneof(
    { arbitrary: plain(oneIn(5, "@untagged"), arms(["x", "y"])), weight: 5 },
    plain(oneIn(2, "@untagged"), arms(["@"])),
    plain(fc.constantFrom("@token", "@string", "@no_skip_ws"), arms([])),
    plain("", spaced(`x:${name} '+'`, rest, "|", rest)),
    plain(oneIn(3, "@no_skip_ws"), reusing),
    { arbitrary: table(name, wants), weight: 2 },
    ...(wants.code ? [plain("", spaced(tested, "|", rest)), plain("", refusing)] : []),
  );
}

/** The text of grammars without errors. Only with `code` do they hold TypeScript. */
export function randomGrammarWithForms({ code = true } = {}) {
  const texts = fc.boolean().chain((layout) => {
    const rules = RULES.map((name) => rule(name, { layout, code }));
    const start = layout ? fc.constantFrom("S = @block(items:A);", "S = first:A [@block(rest:B)];") : fc.constant("");
    return fc.tuple(start, ...rules, fc.constantFrom(...WHITESPACE)).map((lines) => [...lines, HELPERS].join("\n"));
  });
  return fc.noBias(texts).filter((source) => analysisOf(source).analysis !== null);
}
