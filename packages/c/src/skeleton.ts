import {
  braced,
  type Code,
  declaredExternTypes,
  lineComment,
  separated,
  stringLiteral,
  type TargetContext,
} from "@tbnf/native";
import { struct } from "./definitions.ts";
import type { ExternFunction } from "./externs.ts";
import { type Names, stemOf } from "./names.ts";
import { newContextOf, type Parser, printerOf } from "./parser-files.ts";

const ABOUT_CONTEXT = "What the externs share during a parse.";

export function writeSkeleton({ program, settings }: TargetContext, { types, externs }: Parser): string {
  const { names } = types;
  const declared = declaredExternTypes(program);
  const context = names.fixed("Context");
  const hasContext = program.usesContext || declared.has("Context");
  const sections = [
    hasContext
      ? [...lineComment(declared.get("Context")?.doc ?? ABOUT_CONTEXT), ...struct(`struct ${context}`, [])]
      : [],
    program.usesContext
      ? braced(newContextOf(names), [`return ${names.fixed("allocate")}(state, sizeof(${context}));`])
      : [],
    ...[...names.externTypes].flatMap(([path, name]) => [
      [...lineComment(declared.get(path)?.doc ?? null), ...struct(`struct ${name}`, [])],
      braced(printerOf(name, names), ["(void)value;", 'fputs("null", out);']),
    ]),
    ...Array.from(externs.functions.values(), (it) => define(it, names)),
  ];
  const body = sections.some((it) => it.length > 0) ? sections : [["// The grammar needs no externs."]];
  return `${separated([[`#include "${stemOf(settings)}.h"`], ...body]).join("\n")}\n`;
}

/** A generic one is a macro, so that it serves whatever instances the grammar comes to have. */
function define({ name, kind, isGeneric, each, instances, head }: ExternFunction, names: Names): Code {
  const [{ varying = [] } = {}] = instances.values();
  const types = varying.map((_, at) => (kind !== "value" ? "Value" : at === 0 ? "Result" : `Parameter${at}`));
  const heading = isGeneric ? head("name", types) : head(name, varying);
  const [state, ...parameters] = heading.match(/\w+(?=[,)])/g) ?? [];
  const ignoring = (all: readonly unknown[]): Code =>
    all.length > 0 ? [all.map((it) => `(void)${it};`).join(" ")] : [];
  const unwritten = [
    ...ignoring(parameters),
    `${names.fixed("fail")}(state, ${stringLiteral(`${name} is not written yet`)});`,
  ];
  // A lexer's base class may have nothing to do.
  const idle =
    kind === "rewriter" ? [...ignoring([state, "context"]), "return tokens;"] : ignoring([state, ...parameters]);
  const code = braced(heading, kind === "rewriter" || kind === "afterToken" ? idle : unwritten);
  if (!isGeneric) return code;
  const macro = names.macro("define", names.bare(name));
  return [
    `#define ${macro}(${["name", ...types].join(", ")}) \\`,
    code.map((it) => `    ${it}`).join(" \\\n"),
    `${each}(${macro})`,
  ];
}
