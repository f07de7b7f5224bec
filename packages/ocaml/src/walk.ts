import { named, type OutputFile, TOKEN, typeArgumentsOf } from "@tbnf/codegen";
import { isEndless, isValueType, type Program, Scope, type TargetContext, type Type } from "@tbnf/native";
import { bound, isUnion, type Printed, primary, shown } from "@tbnf/native/nominal";
import WALK from "../support/walk.ml?raw";
import SIGNATURE from "../support/walk.mli?raw";
import { capitalized, stemOf } from "./names.ts";
import { headerOf } from "./parser-files.ts";
import { byItems, byParts, functionOf, type Part, patternFor } from "./parts.ts";
import { RESERVED_VALUES } from "./reserved.ts";
import { APPLICATION, applied, enclosed, fileOf, indented, lambda, letIn } from "./syntax.ts";
import { Toplevel } from "./toplevel.ts";
import type { TypePrinter } from "./types.ts";
import { constructorsFor } from "./variants.ts";

const REST = primary("rest");

/** Nodes are polymorphic variants, since a grammar may have more types than an ordinary one can have constructors. */
export function writeWalk(context: TargetContext, types: TypePrinter): OutputFile[] {
  const toplevel = new Toplevel(new Scope(RESERVED_VALUES));
  const nodes = nodeTypesOf(context.program, types);
  const wishes = nodes.map((it) => capitalized(types.of(it).replace(/.* |_$/g, "")));
  const tags = constructorsFor(wishes, true);
  const tagOf = new Map(nodes.map((it, at) => [types.identityOf(it), tags[at]]));

  /** The function that puts the nearest nodes of a value before a list. Null if it holds none. */
  function adderOf(source: Type): Printed | null {
    const type = shown(source);
    const tag = tagOf.get(types.identityOf(type));
    if (tag)
      return primary(toplevel.use(tag, `add ${tag}`, () => ({ text: `value rest : t list = ${tag} value :: rest` })));
    if (type.kind === "tuple") {
      const [pattern, body] = byItems(type, adding);
      return body === REST ? null : lambda([`(${pattern} : ${types.of(type)})`, "rest"], body);
    }
    const item = type.kind === "list" || type.kind === "optional" ? adderOf(type.item) : null;
    return item && applied(type.kind === "list" ? "Add.list" : "Add.option", item);
  }

  function adding(parts: readonly Part[]): Printed {
    const [first = REST, ...later] = parts.flatMap(({ value, type }) => {
      const adder = adderOf(type);
      return adder ? [applied(bound(adder, APPLICATION), value, REST)] : [];
    });
    return later.reduce((body, step) => letIn("rest", step, body), first);
  }

  const arms = nodes.map((type, at) => {
    const print = (): Printed => (type.kind === "named" ? byParts(type, types, adding) : REST);
    if (print() === REST) return `| ${tags[at]} _ -> rest`;
    const name = toplevel.use(type, `within ${tags[at]}`, () => {
      const body = print();
      return { text: functionOf(types.of(type), `(${patternFor(REST, body)} : t list) : t list`, body) };
    });
    return `| ${tags[at]} value -> ${name} value rest`;
  });
  const [support = "", api = ""] = WALK.trimEnd().split("\n\n(* The grammar's functions. *)\n\n");
  const children = ["let add_children (node : t) rest =", ...indented(["match node with", ...arms])];
  const cases = nodes.map((type, at) => `| ${tags[at]} of ${types.of(type)}`);
  const stem = stemOf(context.settings);
  const head = [
    headerOf(context, types),
    [`open! ${capitalized(stem)}`],
    [
      "(** A node: a token, or a value of a record or variant type, under the name of its type. *)",
      ...enclosed("type t = [", cases, "]"),
    ],
  ];
  return [
    { path: `${stem}_walk.ml`, text: fileOf([...head, [support], ...toplevel.print(), children, [api]]) },
    { path: `${stem}_walk.mli`, text: fileOf([...head, [SIGNATURE.trimEnd()]]) },
  ];
}

/** The token, the grammar's own types, and the instances of generic ones that those lead to. */
function nodeTypesOf({ definitions, entries }: Program, types: TypePrinter): Type[] {
  const nodes = new Map<string, Type>([[types.identityOf(TOKEN), TOKEN]]);
  const seen = new Set<string>();
  const plain = definitions.filter((it) => types.names.interfaces.parametersOf(it).length === 0);
  const pending: Type[] = [...plain.map((it) => named(it)), ...entries.map(({ type }) => type)];
  for (const next of pending) {
    const type = shown(next);
    const key = types.identityOf(type);
    if (seen.has(key) || isEndless(type) || !isValueType(type) || type.kind === "function") continue;
    seen.add(key);
    if (type.kind !== "named") pending.push(...typeArgumentsOf(type));
    else if (type.definition.kind !== "extern") {
      if (!types.variants.homeOf(type.definition)) nodes.set(key, type);
      pending.push(...[...types.fieldsOf(type), ...(isUnion(type) ? types.casesOf(type) : [])].map((it) => it.type));
    }
  }
  return [...nodes.values()];
}
