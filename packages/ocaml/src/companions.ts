import { NEVER, named, TOKEN, typeArgumentsOf, typesWithin } from "@tbnf/codegen";
import { type Code, isValueType, Scope, type TargetContext, type Type } from "@tbnf/native";
import { bound, isUnion, type Printed, primary, shown, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import JSON_TEXT from "../support/json.ml?raw";
import MAIN from "../support/main.ml?raw";
import WALK from "../support/walk.ml?raw";
import { safeDepthOf } from "./depth.ts";
import { capitalized, snake, stemOf } from "./names.ts";
import { headerOf, needsExterns } from "./parser-files.ts";
import { RESERVED_VALUES } from "./reserved.ts";
import {
  APPLICATION,
  applied,
  collection,
  enclosed,
  fileOf,
  indented,
  lambda,
  matched,
  quote,
  selected,
  tuple,
} from "./syntax.ts";
import { Toplevel } from "./toplevel.ts";
import type { TypePrinter } from "./types.ts";
import { constructorsFor } from "./variants.ts";

type Named = TypeOf<"named">;
type Part = readonly [name: string, value: Printed, type: Type];

const VALUE = primary("value");
const ITEM = primary("item");
const REST = primary("rest");

/** A type that holds itself at ever larger arguments has no end of instances. */
const LARGEST_INSTANCE = 50;
const isTooLarge = (type: Type): boolean => isValueType(type) && typesWithin(type).length > LARGEST_INSTANCE;

/** Takes apart `value`, a record or a variant. `print` is given the record that has the parts, or else the one member. */
function byParts(
  type: Named,
  types: TypePrinter,
  print: (parts: readonly Part[], record: Named | null) => Printed,
): Printed {
  const ofRecord = (value: Printed, record: Named): Printed => {
    const module = record.definition.kind === "extern" ? (/(\w+\.)+(?=\w+$)/.exec(types.of(record))?.[0] ?? "") : "";
    const parts = types.fieldsOf(record).map((it): Part => [it.name, selected(value, module + it.spelling), it.type]);
    return print(parts, types.isWrapper(record.definition) ? null : record);
  };
  if (!isUnion(type)) return ofRecord(VALUE, type);
  const arms = types.casesOf(type).map(({ name, type: member, holds }) => {
    const isInline = member.kind === "named" && types.variants.homeOf(member.definition);
    const result = isInline
      ? ofRecord(ITEM, member)
      : print([["", holds === "nothing" ? primary("()") : ITEM, member]], null);
    return [holds === "nothing" ? name : `${name} ${mentions(result, ITEM) ? "item" : "_"}`, result] as const;
  });
  return matched(VALUE, arms.length > 0 ? arms : [["_", primary(".")]]);
}

const mentions = ([text]: Printed, [name]: Printed): boolean =>
  new RegExp(`\\b${name}\\b`).test(text.replace(/"(\\.|[^"\\])*"/g, ""));

const parameterFor = (body: Printed, type: string): string => `(${mentions(body, VALUE) ? "value" : "_"} : ${type})`;
const itemsOf = ({ items }: TypeOf<"tuple">): Printed[] => items.map((_, at) => primary(`part${at}`));

export function writeWalk(context: TargetContext, types: TypePrinter): string {
  const { program, settings } = context;
  const toplevel = new Toplevel(new Scope(RESERVED_VALUES));
  const isNode = (it: Type): boolean => it.kind === "named" && it.definition.kind !== "extern" && !isTooLarge(it);
  const nodes = new Map<string, Type>();
  const plain = program.definitions.filter((it) => it.typeParameters.length === 0 && !types.variants.homeOf(it));
  const pending: Type[] = [TOKEN, ...plain.map((it) => named(it)), ...program.entries.map(({ type }) => type)];
  for (const next of pending) {
    const type = shown(next);
    if (type.kind === "named" && isNode(type) && !nodes.has(types.identityOf(type)))
      byParts(type, types, (parts) => {
        pending.push(...parts.map(([, , it]) => it));
        return REST;
      });
    if (isNode(type) || type === TOKEN) nodes.set(types.identityOf(type), type);
    else if (isValueType(type) && type.kind !== "function" && type.kind !== "named")
      pending.push(...typeArgumentsOf(type));
  }
  const wishes = Array.from(nodes.values(), (it) => capitalized(types.of(it).replace(/.* |_$/g, "")));
  const all = constructorsFor(wishes, true);
  const tags = new Map(Array.from(nodes.keys(), (key, at) => [key, all[at] ?? ""]));

  /** The function that puts the nearest nodes of a value before a list. Null if it holds none. */
  function adder(source: Type): Printed | null {
    const type = shown(source);
    const tag = tags.get(types.identityOf(type));
    if (tag) {
      const text = `value rest : t list = ${tag} value :: rest`;
      return primary(toplevel.use(tag, `add ${tag}`, () => ({ text })));
    }
    if (type.kind === "tuple") {
      const parts = itemsOf(type).map((it, at): Part => ["", it, type.items[at] ?? type]);
      const body = adding(parts);
      const pattern = tuple(parts.map(([, it]) => (mentions(body, it) ? it : primary("_"))));
      return body === REST ? null : lambda([`(${pattern[0]} : ${types.of(type)})`, "rest"], body);
    }
    const item = type.kind === "list" || type.kind === "optional" ? adder(type.item) : null;
    return item && applied(type.kind === "list" ? "Add.list" : "Add.option", item);
  }
  const adding = (parts: readonly Part[]): Printed => {
    const steps = parts.flatMap(([, value, type]) => {
      const add = adder(type);
      return add ? [`${bound(add, APPLICATION)} ${bound(value)}`] : [];
    });
    return steps.length > 0
      ? [
          [
            ...steps
              .slice(1)
              .toReversed()
              .map((it) => `let rest = ${it} rest in`),
            `${steps[0]} rest`,
          ].join("\n"),
          steps.length > 1 ? 0 : APPLICATION,
        ]
      : REST;
  };
  const arms = Array.from(nodes, ([key, type]) => {
    const tag = tags.get(key) ?? "";
    const body = type.kind === "named" ? byParts(type, types, adding) : REST;
    if (body === REST) return `| ${tag} _ -> rest`;
    const print = (): { text: string } => {
      const own = type.kind === "named" ? byParts(type, types, adding) : REST;
      return {
        text: [
          `${parameterFor(own, types.of(type))} (${mentions(own, REST) ? "rest" : "_"} : t list) : t list =`,
          ...indented([own[0]]),
        ].join("\n"),
      };
    };
    return `| ${tag} value -> ${toplevel.use(key, `within ${tag}`, print)} value rest`;
  });
  const [support = "", api = ""] = WALK.trimEnd().split("\n\n(* The grammar's functions. *)\n\n");
  return fileOf([
    headerOf(context, types),
    [`open! ${capitalized(stemOf(settings))}`],
    [
      "(** A node: a token, or a value of a record or variant type, under the name of its type. *)",
      ...enclosed(
        "type t = [",
        Array.from(nodes, ([key, type]) => `| ${tags.get(key)} of ${types.of(type)}`),
        "]",
      ),
    ],
    enclosed(
      "open struct",
      fileOf([
        [support],
        ...toplevel.print(),
        ["let add_children (node : t) rest =", ...indented(["match node with", ...arms])],
      ])
        .trimEnd()
        .split("\n"),
    ),
    [api],
  ]);
}

export function writeMain(context: TargetContext, types: TypePrinter): string {
  const { program, settings } = context;
  const toplevel = new Toplevel(new Scope(RESERVED_VALUES));
  const defaults = new Map<string, string>();
  const json = (name: string, ...args: Printed[]): Printed =>
    args.length > 0 ? applied(`Json_text.${name}`, ...args) : primary(`Json_text.${name}`);
  const write = (value: Printed, type: Type): Printed => applied(bound(writer(type), APPLICATION), value);
  const object = (parts: readonly Part[], tag: string | null): Printed => {
    const fields = parts.map(([name, value, type]) => tuple([primary(quote(name)), write(value, type)]));
    const head = tag === null ? [] : [tuple([primary('"$type"'), json("string", primary(quote(tag)))])];
    return json("record", collection("[", [...head, ...fields]));
  };
  const declared = (type: Type, wish: string, body: () => Printed): Printed =>
    primary(
      toplevel.use(types.identityOf(type), `json of ${wish}`, () => {
        const own = json("later", lambda([], body()));
        return { text: [`${parameterFor(own, types.of(type))} : Json_text.t =`, ...indented([own[0]])].join("\n") };
      }),
    );

  /** The externs may have a function that gives its JSON, which takes one for each of the type's arguments. */
  function externWriter(type: Type, args: readonly Type[]): Printed {
    const name = `json_of_${snake(types.of(type).replace(/.*(Types\.| )/, ""))}`;
    remembered(defaults, name, () => `let ${name} ${"_ ".repeat(args.length)}_ = "null"`);
    const writers = args.map((it) => lambda(["item"], json("to_string", write(ITEM, it))));
    return lambda(["item"], json("raw", applied(`Extern_json.${name}`, ...writers, ITEM)));
  }

  function writer(source: Type): Printed {
    const type = shown(source);
    const own = types.of(type);
    if (["string", "int", "float", "bool"].includes(own)) return json(own);
    if (type.kind === "list" || type.kind === "optional")
      return json(type.kind === "list" ? "list" : "option", writer(type.item));
    if (type.kind === "tuple") {
      const items = itemsOf(type);
      return lambda(
        [tuple(items)[0]],
        json(
          "tuple",
          collection(
            "[",
            items.map((it, at) => write(it, type.items[at] ?? type)),
          ),
        ),
      );
    }
    if (type.kind === "primitive" && type.name !== "token" && type.name !== "position")
      return lambda(["item"], json("raw", applied(own.replace(/t$/, "to_string"), ITEM)));
    if (type.kind === "primitive") {
      const names = type.name === "token" ? ["kind", "text", "start", "end", "line", "column"] : ["start", "end"];
      const parts = names.map(
        (it): Part => [
          it,
          selected(VALUE, it === "end" ? "end_" : it),
          /kind|text/.test(it) ? { kind: "word" } : { kind: "int" },
        ],
      );
      return declared(type, type.name, () => object(parts, null));
    }
    if (type.kind === "foreign") return externWriter(type, []);
    if (type.kind !== "named" || isTooLarge(type)) return json("null");
    if (type.definition.kind === "extern" && !type.definition.fields) return externWriter(type, type.args);
    return declared(type, type.definition.name, () =>
      byParts(type, types, (parts, record) => {
        const [[, value, member] = ["", VALUE, NEVER]] = parts;
        return record
          ? object(parts, record.definition.kind === "record" ? record.definition.tag : null)
          : write(value, member);
      }),
    );
  }

  const start = write(VALUE, program.entries.find(({ isStart }) => isStart)?.type ?? NEVER);
  const writers = toplevel.print();
  const externs: Code = needsExterns(program, types) ? [`include ${types.names.externs}`] : [];
  return fileOf([
    headerOf(context, types),
    [JSON_TEXT.trimEnd()],
    defaults.size > 0
      ? enclosed("module Extern_json = struct", ['[@@@warning "-32"]', ...defaults.values(), ...externs])
      : [],
    [`open ${capitalized(stemOf(settings))}`],
    ...writers,
    [`let json_of_start value = ${start[0]}`, `let max_depth = ${safeDepthOf(program)}`],
    [MAIN.trimEnd()],
  ]);
}
