import { didYouMean, type Reporter } from "../../diagnostics.ts";
import type { Expr, ExternName } from "../../model/expr.ts";
import { makeRule, type Rule } from "../../model/grammar.ts";
import { type SourceFile, spanOf } from "../../model/source.ts";
import type { TypeTerm } from "../../model/terms.ts";
import { literalText } from "./literals.ts";
import { lowerBody, lowerExpression } from "./lower-expressions.ts";
import { lowerOperatorTable } from "./lower-operators.ts";
import { lowerCode, lowerType } from "./lower-terms.ts";
import type * as Syntax from "./parser.generated.ts";

const FLAGS = [
  "export",
  "string",
  "char",
  "no_skip_ws",
  "position",
  "memoize",
  "leftrec",
  "word",
  "token",
  "untagged",
  "hidden",
] as const;
type Flag = (typeof FLAGS)[number];

const USAGE = new Map([
  ["check", "@check(isValid)"],
  ["extern", "@extern(parseIt) or @extern(parseIt -> Type)"],
  ["recover", "@recover(';')"],
  ["operators", "@operators(Atom)"],
  ["name", '@name("a block")'],
]);

const CONFLICTS: readonly (readonly [string, string, reason: string])[] = [
  ["string", "char", "the value is either text or one character"],
  ["char", "position", "a character has no position; use @string @position"],
  ["char", "leftrec", "one character cannot be recursive"],
  ["extern", "string", "the function gives the value"],
  ["extern", "char", "the function gives the value"],
  ["extern", "position", "the function gives the value"],
  ["extern", "leftrec", "the function calls no rules"],
  ["token", "char", "the value is either text or one character"],
  ["extern", "token", "the function gives the value"],
  ["name", "hidden", "errors never expect a hidden rule"],
  ["operators", "string", "the value is the operators' nodes"],
  ["operators", "token", "the value is the operators' nodes"],
  ["operators", "char", "the value is the operators' nodes"],
];

export function lowerRule(rule: Syntax.Rule, doc: string | null, file: SourceFile, report: Reporter): Rule {
  checkDirectives(rule, file, report);
  const has = (flag: Flag): boolean => rule.directives.some((directive) => nameOf(directive) === flag);
  const named = rule.directives.find((directive) => directive.$type === "NameDirective");
  const recover = rule.directives.find((directive) => directive.$type === "RecoverDirective");
  const body = bodyOf(rule, file, report);
  const isToken = has("token") || body.kind === "pattern";
  const isText = isToken || has("string") || (body.kind === "group" && body.role === "text");
  return makeRule(rule.name.value, body, {
    span: spanOf(file, rule),
    nameSpan: spanOf(file, rule.name),
    doc,
    parameters: rule.parameters.map((name) => name.value),
    exported: has("export"),
    yields: has("char") ? "char" : isText ? "string" : "structure",
    skipsWhitespace: !has("no_skip_ws") && !has("char") && !isToken,
    hasPosition: has("position"),
    memoize: has("memoize"),
    allowsLeftRecursion: has("leftrec"),
    isWordClass: has("word") && has("char"),
    isHidden: has("hidden"),
    isUntagged: has("untagged"),
    declaredType: rule.type && declaredTypeOf(rule.type, file),
    recovery: recover ? lowerExpression(recover.resume, file, report) : null,
    displayName: named ? literalText(named.text, file, report) : null,
    checks: rule.directives.flatMap((it) => (it.$type === "CheckDirective" ? [externName(it.check, file)] : [])),
  });
}

function bodyOf(rule: Syntax.Rule, file: SourceFile, report: Reporter): Expr {
  const name = rule.name.value;
  const span = spanOf(file, rule.name);
  const extern = rule.directives.find((directive) => directive.$type === "ExternDirective");
  if (extern) {
    if (rule.body) report.error("directive-conflict", span, `${name} is @extern, so it has no body`, `write ${name};`);
    const type = extern.type && externName(extern.type, file);
    return { kind: "extern", parser: externName(extern.parser, file), type, span: spanOf(file, extern) };
  }
  const operators = rule.directives.find((directive) => directive.$type === "OperatorsDirective");
  if (rule.body?.$type === "Body" && !operators) return lowerBody(rule.body, file, report);
  if (rule.body?.$type === "OperatorTable" && operators)
    return lowerOperatorTable(rule, rule.body, operators.atom, file, report);
  if (!rule.body) {
    report.error("missing-body", span, `${name} has no body`, `write ${name} = …; or mark it @extern(function)`);
  } else if (operators) {
    const hint = "start each with @left, @right, @nonassoc, @prefix or @postfix, as in @left Sum(op:'+')";
    report.error("bad-operators", spanOf(file, rule.body), `${name} is @operators, so its arms must be levels`, hint);
  } else {
    const hint = `write @operators(Atom) before ${name}, naming the rule of its operands`;
    report.error("bad-operators", span, `${name} has levels of operators, but is not @operators`, hint);
  }
  return { kind: "literal", text: name, ignoreCase: false, span };
}

function declaredTypeOf(type: Syntax.Code | Syntax.Type, file: SourceFile): TypeTerm {
  return type.$type === "Code"
    ? { kind: "code", code: lowerCode(type, file), span: spanOf(file, type) }
    : lowerType(type, file);
}

function externName(path: Syntax.Path, file: SourceFile): ExternName {
  const parts = path.parts.map((part) => part.value);
  return { path: parts.length > 1 && parts[0] === "crate" ? parts.slice(1) : parts, span: spanOf(file, path) };
}

function nameOf(directive: Syntax.Directive): string {
  switch (directive.$type) {
    case "CheckDirective":
      return "check";
    case "ExternDirective":
      return "extern";
    case "NameDirective":
      return "name";
    case "RecoverDirective":
      return "recover";
    case "OperatorsDirective":
      return "operators";
    case "FlagDirective":
      return directive.name.value;
  }
}

function checkDirectives(rule: Syntax.Rule, file: SourceFile, report: Reporter): void {
  const names = rule.directives.map(nameOf);
  const known = [...FLAGS, ...USAGE.keys()].map((name) => `@${name}`);
  rule.directives.forEach((directive, index) => {
    const name = nameOf(directive);
    const span = spanOf(file, directive);
    const conflict = (message: string, hint: string): void => report.error("directive-conflict", span, message, hint);
    if (!known.includes(`@${name}`)) {
      const message = `unknown directive @${name}${didYouMean(`@${name}`, known)}`;
      report.error("unknown-directive", span, message, `the directives are ${known.join(" ")}`);
    } else if (directive.$type === "FlagDirective" && USAGE.has(name)) {
      report.error("directive-argument", span, `@${name} needs an argument`, `write ${USAGE.get(name)}`);
    } else if (USAGE.has(name) && name !== "check" && names.indexOf(name) < index) {
      conflict(`${rule.name.value} has @${name} twice`, "keep one");
    }
    for (const [first, second, reason] of CONFLICTS) {
      if (name === second && names.includes(first))
        conflict(`${rule.name.value} cannot be both @${first} and @${second}`, reason);
    }
    if (name === "word" && !names.includes("char")) conflict(`${rule.name.value} is @word but not @char`, "add @char");
    if ((name === "export" || name === "word") && rule.parameters.length > 0) {
      conflict(`${rule.name.value} has parameters, so it cannot be @${name}`, "mark a rule that calls it instead");
    }
  });
}
