import fc from "fast-check";
import { getRule } from "../../src/model/grammar.ts";
import { analysisOf } from "./analysis.ts";
import { ACTION_DECLARATIONS, ACTION_EXTERNS, ACTION_TYPES, actionOf } from "./random-actions.ts";

const RULES = ["A", "B", "C", "D"];
const TERMINALS = [
  "'a'",
  "'b'",
  "'c'",
  "'+'",
  "'('",
  "')'",
  "'ab'",
  "'abc'",
  "i'Ab'",
  "' '",
  "'a'..'b'",
  "'😀'",
  "'b'..'😎'",
  "char",
  "{'ab' | !('+' | 'b') char | '+' char}",
  "{!'+' ('ab' | char)}",
  "{Letter 'b' | {'a'..'b'}+ | !'(+' &char '('..'😎'}+",
  "Letter",
  "Sign",
  "Word",
  "Ext",
];
const WHITESPACE = [
  "",
  "",
  "@no_skip_ws Whitespace = {' ' | Comment}; @no_skip_ws Comment = '#' {'a'} '#';",
  "@no_skip_ws Whitespace = {' #' | Blank | '#' {!'#' char} '#'}; @no_skip_ws Blank = {' ' | '1'}+;",
  "@no_skip_ws Whitespace = {Blank | '😀'}; @no_skip_ws Blank = {' '}+;",
  "@no_skip_ws Whitespace = {' '} {'#' {'a'} '#' {' '}};",
  "@no_skip_ws Whitespace = {' '} ['#a#' Whitespace];",
  "@no_skip_ws Whitespace = {' '} {'#a#'};",
  "@no_skip_ws Whitespace = [' '];",
  "@no_skip_ws Whitespace = {' '}+;",
];

export const EXTERNS = {
  ...ACTION_EXTERNS,
  isFine: (value) => JSON.stringify(value).length % 3 !== 0,
  isShort: (value) => JSON.stringify(value).length % 5 !== 0 || { error: "too long" },
  digits(input, offset) {
    const [text] = /^1*/.exec(input.slice(offset));
    return text || input[offset] === ")" ? { value: text, end: offset + text.length } : { error: "ones" };
  },
};

const oneIn = (count, text) => fc.integer({ min: 1, max: count }).map((draw) => (draw === count ? text : ""));
const spaced = (...parts) => fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(" "));
const several = (part, separator, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((texts) => texts.join(separator));

/** `fields` are the names that may be used: none within a lookahead or another field. */
function expression(fields, depth) {
  const terminal = fc.constantFrom(...TERMINALS);
  const leaf = fc.oneof(
    { arbitrary: terminal, weight: 12 },
    { arbitrary: fc.constantFrom(...RULES), weight: 7 },
    fc.constantFrom("$", "''", "Whitespace"),
  );
  const labelled = (body) =>
    fields.length ? [fc.tuple(fc.constantFrom(...fields), body).map(([name, text]) => `${name}:(${text})`)] : [];
  if (depth === 0) return fc.oneof(leaf, ...labelled(leaf));
  const inner = expression(fields, depth - 1);
  const bare = expression([], depth - 1);
  const sequence = several(inner, " ", 3);
  return fc.oneof(
    { arbitrary: expression(fields, 0), weight: 6 },
    several(sequence, " | ", 3).map((text) => `(${text})`),
    sequence.map((text) => `[${text}]`),
    fc.tuple(oneIn(2, "','"), sequence, oneIn(2, "+")).map(([lead, text, plus]) => `{${lead} ${text}}${plus}`),
    fc.tuple(fc.constantFrom("!", "!", "&"), bare).map(([sign, text]) => `${sign}(${text})`),
    ...labelled(several(bare, " ", 2)),
  );
}

const directivesOf = (name) =>
  spaced(
    oneIn(4, "@no_skip_ws"),
    oneIn(3, "@position"),
    oneIn(4, "@memoize"),
    oneIn(8, "@check(isFine)"),
    oneIn(8, `@name("n${name}")`),
  );

function rule(name) {
  const directives = directivesOf(name);
  const arms = (fields) => several(several(expression(fields, 2), " ", 3), " | ", 3);
  const rest = (fields) => several(expression(fields, 1), " ", 2);
  const plain = (fields, kind = "") =>
    spaced(fc.constant(kind), directives, fc.constant(`${name} =`), arms(fields), fc.constant(";"));
  // The usual forms of left recursion, which become loops.
  const direct = spaced(
    directives,
    fc.constant(`${name} =`),
    oneIn(5, `'(' x:${name} |`),
    several(spaced(fc.constant(`x:${name}`), rest(["y"])), " | ", 2),
    fc.constant("|"),
    rest(["y"]),
    fc.constant(";"),
  );
  const indirect = spaced(
    directives,
    fc.constant(`${name} = @:${name}1 | @:${name}2 |`),
    rest(["@"]),
    fc.constant(";"),
    ...[1, 2].map((index) =>
      spaced(
        oneIn(2, "@position"),
        oneIn(6, "@memoize"),
        oneIn(4, "@leftrec"),
        fc.constant(`${name}${index} = x:${name}`),
        rest(["x", "y"]),
        fc.constant(";"),
      ),
    ),
  );
  // A level of an expression language, with the next rule as its base.
  const next = RULES[RULES.indexOf(name) + 1] ?? "Word";
  const operator = fc.oneof(fc.constantFrom("'+'", "y:('+' | 'ab')", "','", "'c' 'c'"), rest(["y"]));
  const level = spaced(
    oneIn(8, "@memoize"),
    fc.constant(`${name} =`),
    oneIn(6, `'(' @:${name} ')' |`),
    fc.constant(`@:${name}1 | @:${next};`),
    oneIn(2, "@position"),
    oneIn(3, "@leftrec"),
    fc.constantFrom(`${name}1 = x:${name}`, `${name}1 = x:${next}`),
    operator,
    fc.constantFrom(`z:${next};`, `z:${next};`, `z:${name};`, "z:Tail;", ";"),
  );
  const marked = fc
    .oneof(
      { arbitrary: level, weight: 4 },
      { arbitrary: plain(["x", "y"]), weight: 3 },
      plain(["@"]),
      plain([], "@string"),
      direct,
      indirect,
    )
    .map((text) => `@leftrec ${text}`);
  return fc.oneof(
    { arbitrary: marked, weight: 6 },
    level.filter((text) => text.includes("@leftrec")),
  );
}

function ruleWithActions(name) {
  const next = RULES[RULES.indexOf(name) + 1] ?? "Word";
  const rest = several(expression(["x", "y"], 1), " ", 2);
  const body = fc.oneof(
    { arbitrary: rest, weight: 3 },
    several(expression(["x", "y"], 2), " ", 3),
    fc.constantFrom(`x:${next}`, `x:${next} '+' y:${name}`, `'(' x:${name} ')'`, "p:Pair", "y:Use<'+', Sign> >Part"),
  );
  const recursive = spaced(
    fc.constant(`x:${name}`),
    fc.oneof(fc.constant(`'+' y:${next}`), several(expression(["y"], 1), " ", 2)),
  );
  return fc.tuple(directivesOf(name), fc.constantFrom(...ACTION_TYPES)).chain(([directives, type]) => {
    const variablesOf = (text) => [
      ...(text.match(/\b[xy](?=:)/g) ?? []),
      ...(text.includes(">Part") ? ["x"] : []),
      ...(text === "p:Pair" ? ["p.left", "p.right", "p.position.end", "$1"] : []),
      ...(directives.includes("@position") ? ["position", "position.start"] : []),
    ];
    const acting = (text) => text.chain((it) => actionOf(type, variablesOf(it)).map((term) => `${it} => ${term}`));
    // The last of these makes the rule optional.
    const handing = fc.constantFrom(`'(' @:${name} ')' |`, `'(' x:${name} ')' => x |`, `'c' x:[${name}] => x |`);
    return spaced(
      fc.constant(`@leftrec ${directives} ${name} =`),
      fc.array(acting(recursive), { maxLength: 2 }).map((arms) => arms.map((arm) => `${arm} |`).join(" ")),
      fc.oneof({ arbitrary: fc.constant(""), weight: 2 }, handing),
      several(acting(body), " | ", 3),
      fc.constant(";"),
    );
  });
}

function grammarsOf(ruleOf, more = "") {
  const texts = fc
    .tuple(...RULES.map(ruleOf), fc.constantFrom(...WHITESPACE), oneIn(3, "@word"), oneIn(4, "@check(isFine)"))
    .map(([a, b, c, d, whitespace, word, check]) => {
      const words = `${word} @char Letter = 'a'..'c';\n${check} @string @no_skip_ws Word = {Letter}+ ['+' {'1'}+];\n@extern(digits) Ext;\nTail = ['b'];\n@string Sign = 'ab' | '+' | 'a';`;
      return [a, b, c, d, whitespace, words].join("\n") + more;
    });
  return fc.noBias(texts).filter((source) => analysisOf(source).analysis !== null);
}

/** The text of grammars without errors, which use every kind of expression but actions. */
export const randomGrammar = grammarsOf(rule);

/** The same, with actions in about half of the rules, includes and parametric rules. */
export const randomGrammarWithActions = grammarsOf(
  (name) => fc.oneof(rule(name), ruleWithActions(name)),
  `${ACTION_DECLARATIONS}\nUse<Mark, Item> = [Mark] item:Item;\nPart = x:Word ['c' y:Use<'a', Letter | 'b'>];`,
);

/** Text that mostly follows the grammar, so that parsing gets far, with some whitespace and some slips. */
export function sampleInput(grammar, draws) {
  let cursor = 0;
  const draw = (count) => (draws[cursor++ % draws.length] + cursor) % count;
  const noise = () =>
    draw(40) === 0 ? ["a", "1", "😀", "#a#", "\ud83d", ")"][draw(6)] : draw(5) === 0 ? " ".repeat(1 + draw(2)) : "";
  const texts = new Map();
  let margin = "";
  function writeLines(expr, depth) {
    const outer = margin;
    if (expr.margin === "indented") margin += draw(12) === 0 ? "\t" : " ".repeat(depth === 0 ? 0 : 1 + draw(2));
    const start = expr.margin === "free" ? (draw(2) ? "\n" : "") : draw(15) === 0 ? " " : `\n${margin}`;
    const text = start + write(expr.body, depth).replace(/^ +/, "");
    margin = outer;
    return text;
  }
  function write(expr, depth) {
    if (cursor > 400 || depth > 9) return "";
    const repeated = (count) => Array.from({ length: count }, () => write(expr.body, depth)).join("");
    if (expr.kind === "literal") return noise() + expr.text;
    if (expr.kind === "chars")
      return noise() + String.fromCodePoint(Math.max(expr.set[0][0], 97) + (expr.set[0][1] > 97 ? draw(2) : 0));
    if (expr.kind === "extern") return "1".repeat(draw(3));
    if (expr.kind === "call")
      return write(getRule(grammar, expr.rule).body, depth + Number(!expr.typeRule || draw(3) === 0));
    if (expr.kind === "sequence") return expr.items.map((item) => write(item, depth)).join("");
    if (expr.kind === "choice") return write(depth > 4 ? expr.arms.at(-1) : expr.arms[draw(expr.arms.length)], depth);
    if (expr.kind === "optional") return repeated(draw(2));
    if (expr.kind === "repeat") return repeated(expr.min + draw(3));
    if (expr.kind === "count") return repeated(expr.min + draw(expr.max - expr.min + 1));
    if (expr.kind === "pattern") return write(expr.expansion, depth);
    if (expr.kind === "layout") return writeLines(expr, depth);
    if (expr.kind === "same") return texts.get(expr.field) ?? "";
    if (expr.kind === "remember") return texts.set(expr.field, write(expr.body, depth)).get(expr.field);
    return expr.body && expr.kind !== "lookahead" ? write(expr.body, depth) : "";
  }
  return (write(getRule(grammar, grammar.start).body, 0) + noise()).slice(0, 30);
}
