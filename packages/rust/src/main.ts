import { expanded, type NamedType, type ValueType } from "@tbnf/codegen";
import { type Code, Scope, separated } from "@tbnf/native";
import { fieldsOf, isUnion, newtypeContentOf } from "@tbnf/native/owned";
import MAIN from "../support/main.rs?raw";
import { instancesOf } from "./instances.ts";
import { headerOf, type Module } from "./module.ts";
import { externsImportOf, externsModuleOf, moduleNameOf } from "./names.ts";
import { block, CASES, quote } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

/** A function for each type writes its JSON. A trait would not do, since two extern types may be one. */
export function writeMain(module: Module, hasExterns: boolean): string {
  const { program, settings, shapes, names } = module;
  const types = new TypePrinter(module, "companion");
  const start = program.entries.find(({ isStart }) => isStart)?.type ?? { kind: "never" };
  const instances = instancesOf([start], module, types);
  const scope = new Scope(new Set(["write_value"]));
  const functions = new Map(
    Array.from(instances, ([key, { name }]) => [key, scope.fresh(CASES.snake(`write ${name}`))]),
  );

  /** `value` is a reference, or a reference to a box. */
  function write(given: ValueType, value: string): string {
    const type = expanded(given);
    const object = value.replace(/^&/, "");
    const writer = (item: ValueType): string =>
      `|json, it| ${write(item, "it")}`.replace(/^\|json, it\| (\w+)\(json, it\)$/, "$1");
    switch (type.kind) {
      case "literal":
        return `json.text(${value})`;
      case "primitive": {
        const name = { str: "text", int: "plain", bool: "plain", float: "float", token: "token", position: "position" };
        return `json.${name[type.name]}(${value})`;
      }
      case "list":
        return `json.list(${value}, ${writer(type.item)})`;
      case "optional":
        return `json.optional(${object}.as_ref(), |json, it| ${write(type.item, "it")})`;
      case "tuple": {
        const items = type.items.map((it, at) => `json.item(); ${write(it, `&${object}.${at}`)};`);
        return items.length > 0 ? `{ json.open('['); ${items.join(" ")} json.close(']') }` : `json.unit(${value})`;
      }
      case "named": {
        const inlined = shapes.inlinedField(type);
        return inlined
          ? `{ ${members(type, () => value).join(" ")} }`
          : `${functions.get(types.of(type))}(json, ${value})`;
      }
      case "foreign":
        return types.isNumber(type) ? `json.float(${value})` : `json.raw(&${object}.to_json())`;
      default:
        return `json.null(${value})`;
    }
  }

  function members(type: NamedType, fieldOf: (field: string) => string): string[] {
    const { definition } = type;
    const tag = definition.kind === "record" ? definition.tag : null;
    return [
      tag === null ? "json.open('{');" : `json.node(${quote(tag)});`,
      ...fieldsOf(type).map((it) => `json.key(${quote(it.name)}); ${write(it.type, fieldOf(it.name))};`),
      "json.close('}');",
    ];
  }

  function bodyOf(type: NamedType): Code {
    const content = newtypeContentOf(type);
    if (content) return [`${write(content, "&value.0")};`];
    if (type.definition.kind === "extern" && !type.definition.fields) return ["json.raw(&value.to_json());"];
    if (!isUnion(type)) return members(type, (field) => `&value.${names.field(type, field)}`);
    const { definition } = type;
    const arms = shapes
      .variantsOf(type)
      .map((it) => `${types.definition(definition)}::${names.variant(definition, it)}(it) => ${write(it.type, "it")},`);
    return arms.length > 0 ? block("match value", arms) : ["json.null(value);"];
  }

  const declared = (name: string, type: string, body: Code): Code => {
    const isUsed = body.some((line) => /\bvalue\b/.test(line.replace(/"(\\.|[^"\\])*"/g, "")));
    return block(`fn ${name}(json: &mut Json, ${isUsed ? "" : "_"}value: &${type})`, body);
  };
  const writers = [
    declared("write_value", types.of(start), [`${write(start, "value")};`]),
    ...Array.from(instances, ([key, { type }]) => declared(functions.get(key) ?? "", key, bodyOf(type))),
  ];
  const [own, externs] = [moduleNameOf(settings), externsModuleOf(settings)];
  const imports = [
    `mod ${own};`,
    ...(hasExterns && externs.isSibling ? [`mod ${externs.name};`] : []),
    ...(settings.emit.includes("walk") ? [`mod ${own}_walk;`] : []),
    ...(own === "grammar" ? [] : ["", `use ${own} as grammar;`]),
    ...(types.externTypes.size > 0 && externs.name !== "externs"
      ? [externsImportOf(settings).replace("super::", "")]
      : []),
  ];
  const [lints = "", support = ""] = MAIN.trimEnd().split("\n\n// Modules\n\n");
  return `${separated([headerOf(module), [lints], imports, [support], ...writers]).join("\n")}\n`;
}
