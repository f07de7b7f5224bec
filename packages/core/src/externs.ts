import type { Reporter } from "./diagnostics.ts";
import type { ExternName } from "./model/expr.ts";

export function reportMissingExtern({ path, span }: ExternName, report: Reporter): void {
  report.error("missing-extern", span, `the externs have no ${path.join(".")}`, "`tbnf externs` prints a skeleton");
}

/** Reports each name whose export the externs module lacks. */
export function checkExternsExist(names: readonly ExternName[], externs: object, report: Reporter): void {
  for (const name of names.filter(({ path: [first = ""] }) => !(first in externs))) reportMissingExtern(name, report);
}

/** What a loaded externs module has at the path, if anything. */
export function externAt(path: readonly string[], externs: object | undefined): unknown {
  return path.reduce((owner: unknown, name) => Reflect.get(Object(owner), name), externs);
}

/** The function at the path. Its types are the user's promise, as they are in a generated module. */
export function bindExtern({ path }: ExternName, externs: object | undefined) {
  const bound = externAt(path, externs);
  if (typeof bound !== "function") throw new TypeError(`the externs have no function ${path.join(".")}`);
  return (...args: unknown[]) => bound(...args);
}
