import { armsOf } from "@tbnf/core";
import { type Code, indent, quote } from "@tbnf/typescript/syntax";
import { type BareExpr, isEmpty } from "../shared/expressions.ts";
import type { SitterRule } from "./productions.ts";

const LINE_WIDTH = 100;

type Call = string | { readonly callee: string; readonly args: readonly Call[] };

/** Writes what a token or a call refers to. */
export type Reference = (expr: BareExpr & { kind: "token" | "call" }) => string;

/** The entry of a rule in `rules`. */
export function writeRule(name: string, { body, precedences }: SitterRule, reference: Reference): Code {
  const arms = armsOf(body).map((arm, index): Call => {
    const precedence = precedences[index];
    const call = callOf(arm, reference);
    return precedence ? { callee: `prec.${precedence.associativity}`, args: [`${precedence.level}`, call] } : call;
  });
  const call = precedences.length > 0 ? { callee: "choice", args: arms } : callOf(body, reference);
  return layOut(call, `${name}: ($) => `, LINE_WIDTH - 4);
}

function callOf(expr: BareExpr, reference: Reference): Call {
  const within = (part: BareExpr): Call => callOf(part, reference);
  if (expr.kind === "token" || expr.kind === "call") return reference(expr);
  if (expr.kind === "field") return { callee: "field", args: [quote(expr.name), within(expr.body)] };
  if (expr.kind === "optional") return { callee: "optional", args: [within(expr.body)] };
  if (expr.kind === "repeat") return { callee: expr.min === 1 ? "repeat1" : "repeat", args: [within(expr.body)] };
  if (expr.kind === "choice") return { callee: "choice", args: expr.arms.map(within) };
  return expr.kind === "sequence" && !isEmpty(expr) ? { callee: "seq", args: expr.items.map(within) } : "blank()";
}

function layOut(call: Call, prefix: string, width: number): Code {
  const line = `${prefix}${flat(call)},`;
  if (typeof call === "string" || line.length <= width) return [line];
  return [`${prefix}${call.callee}(`, ...indent(call.args.flatMap((arg) => layOut(arg, "", width - 2))), "),"];
}

function flat(call: Call): string {
  return typeof call === "string" ? call : `${call.callee}(${call.args.map(flat).join(", ")})`;
}
