import type { Reporter } from "../diagnostics.ts";
import type { ExternName } from "../model/expr.ts";

export function reportMissingExtern({ path, span }: ExternName, report: Reporter): void {
  report.error("missing-extern", span, `the externs have no ${path.join(".")}`, "`tbnf externs` prints a skeleton");
}

/** Reports each name whose export the externs module lacks. */
export function checkExternsExist(names: readonly ExternName[], externs: object, report: Reporter): void {
  for (const name of names.filter(({ path: [first = ""] }) => !(first in externs))) reportMissingExtern(name, report);
}
