import { contentsOf, POSITION, TOKEN, type TypeDefinition, typesWithin, type ValueType } from "@tbnf/codegen";
import { braced, builtInFieldsOf, type Code, indent, listed, stringLiteral, type Type, utf8Of } from "@tbnf/native";
import { angled, fieldsOf, ownDefinitions } from "@tbnf/native/nominal";
import MAIN from "../support/main.cpp?raw";
import REFLECTION from "../support/reflection.hpp?raw";
import WALK from "../support/walk.hpp?raw";
import { guarded } from "./header.ts";
import { fileOf, includes, linesOf, type Module, namespaced } from "./module.ts";
import { stemOf } from "./names.ts";
import { TypePrinter } from "./types.ts";

/** `offsetof` is only promised for simple structs, but every compiler has it for those without virtual bases. */
const IGNORING = [
  "#ifdef __GNUC__",
  "#pragma GCC diagnostic push",
  '#pragma GCC diagnostic ignored "-Winvalid-offsetof"',
  "#endif",
];
const RESTORING = ["#ifdef __GNUC__", "#pragma GCC diagnostic pop", "#endif"];

const literal = (text: string): string =>
  text.includes("\0") ? `{${stringLiteral(text)}, ${utf8Of(text).length}}` : stringLiteral(text);

/** A field is its name in the grammar and its spelling. */
function description(
  template: Code,
  type: string,
  kind: string,
  tag: string,
  fields: readonly (readonly [string, string])[],
): Code {
  const rows = fields.map(
    ([name, it]) => `{${literal(name)}, offsetof(Self, ${it}), shape_of<decltype(Self::${it})>},`,
  );
  const table =
    rows.length > 0 ? [`using Self = ${type};`, "static constexpr Field fields[] = {", ...indent(rows), "};"] : [];
  const shape = [`Shape::${kind}`, literal(tag), ...(rows.length > 0 ? ["fields", `${rows.length}`] : [])];
  return [
    template[0] ?? "template <>",
    `struct Describe<${type}> {`,
    ...indent([...table, `static constexpr Shape shape = {${shape.join(", ")}};`]),
    "};",
  ];
}

/** The tables that both the walk and the JSON follow. */
function reflectionOf(module: Module): Code {
  const { program, names } = module;
  const types = new TypePrinter(module, "companion");
  const builtIn = (spelling: string, kind: string, type: Type): Code =>
    description(
      [],
      spelling,
      kind,
      "",
      builtInFieldsOf(type).map(({ name }) => [name, name]),
    );
  const describe = (it: TypeDefinition): Code =>
    description(
      types.template(it.typeParameters),
      angled(
        types.definition(it),
        it.typeParameters.map((name) => names.typeParameter(name)),
      ),
      it.kind === "record" ? "node" : it.kind === "alias" ? "holder" : "record",
      (it.kind === "record" && it.tag) || "",
      fieldsOf(it).map(({ name }) => [name, names.field(it, name)]),
    );
  const structs = [
    ...ownDefinitions(program).filter(({ kind }) => kind !== "union"),
    ...program.definitions.filter((it) => it.kind === "extern" && it.fields),
  ];
  const [before = "", after = ""] = REFLECTION.split("\n// Descriptions\n\n");
  return namespaced("detail", [
    linesOf(before),
    IGNORING,
    builtIn("Token", "node", TOKEN),
    builtIn("Position", "record", POSITION),
    ...structs.map(describe),
    RESTORING,
    linesOf(after),
  ]);
}

export function writeWalk(module: Module): string {
  const body = namespaced(module.names.namespace, [reflectionOf(module), linesOf(WALK)]);
  return fileOf(module, guarded(module, "WALK_HPP", [[`#include "${stemOf(module.settings)}.hpp"`], body]));
}

export function writeMain(module: Module): string {
  const { program, names, numbers, settings } = module;
  const types = new TypePrinter(module, "companion");
  const hasWalk = settings.emit.includes("walk");
  const isLeaf = (it: ValueType): boolean =>
    (it.kind === "foreign" || (it.kind === "named" && it.definition.kind === "extern" && !it.definition.fields)) &&
    typesWithin(it).every(({ kind }) => kind !== "parameter");
  const used = [...program.definitions.flatMap(contentsOf), ...program.entries.map(({ type }) => type)].flatMap(
    typesWithin,
  );
  const leaves = new Set([
    "std::string",
    "std::size_t",
    "bool",
    ...Object.values(numbers),
    ...used.filter(isLeaf).map((it) => types.of(it)),
  ]);
  const [before = "", after = ""] = MAIN.split("\n// Leaves\n\n");
  const writer = braced("std::string json_with_leaves(Part part)", [
    listed("return json_of<", [...leaves], ">(part);", ""),
  ]);
  return fileOf(module, [
    [`#include "${stemOf(settings)}${hasWalk ? "_walk" : ""}.hpp"`],
    includes("algorithm cerrno charconv cstdio cstring iterator limits memory"),
    ["#if __has_include(<sys/resource.h>)", ...includes("sys/resource.h"), "#endif"],
    namespaced(names.namespace, [
      hasWalk ? [] : reflectionOf(module),
      namespaced("detail", [linesOf(before), writer, linesOf(after)]),
    ]),
    braced("int main(int count, char** arguments)", [
      `return ${names.namespace}::detail::parse_files({arguments + 1, arguments + count});`,
    ]),
  ]);
}
