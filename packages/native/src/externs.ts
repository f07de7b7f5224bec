// What the skeletons of all targets ask.

import { contentsOf, type Extern, type TypeDefinition, type ValueType } from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";
import type { Program } from "./lower/program.ts";

/** By their names in the target, each with all its uses. */
export function groupExterns<Name>({ externs }: Program, nameOf: (extern: Extern) => Name): Map<Name, Extern[]> {
  const groups = new Map<Name, Extern[]>();
  for (const it of externs) remembered(groups, nameOf(it), () => []).push(it);
  return groups;
}

/** The `extern type`s, by their dotted names. */
export function declaredExternTypes({ definitions }: Program): Map<string, TypeDefinition> {
  return new Map(definitions.flatMap((it) => (it.kind === "extern" ? [[it.path.join("."), it]] : [])));
}

/** A lexer's base class may have nothing to do between tokens, so a skeleton leaves that hook empty. */
export function isAfterToken({ path, signature }: Extern): boolean {
  return signature.kind === "lexerAction" && path.length > 1 && path.at(-1) === "afterToken";
}

/** Those that the externs declare: of their values, and of the fields of their types. */
export function typesOfExterns({ externs, definitions }: Program): ValueType[] {
  return [
    ...externs.flatMap(({ signature }) => ("type" in signature ? [signature.type] : [])),
    ...definitions.flatMap((it) => (it.kind === "extern" ? contentsOf(it) : [])),
  ];
}
