import { expanded, type NamedType, named, type ValueType } from "@tbnf/codegen";
import { type Code, separated } from "@tbnf/native";
import { fieldsOf, isUnion, newtypeContentOf } from "@tbnf/native/owned";
import WALK from "../support/walk.rs?raw";
import { instancesOf } from "./instances.ts";
import { headerOf, type Module } from "./module.ts";
import { externsImportOf, moduleNameOf } from "./names.ts";
import { block } from "./syntax.ts";
import { TypePrinter } from "./types.ts";

/** Every struct is a node. What the externs' types and functions hold is not visited. */
export function writeWalk(module: Module): string {
  const { program, settings, shapes, names } = module;
  const types = new TypePrinter(module, "companion");
  const plain = shapes.definitions.filter((it) => it.typeParameters.length === 0).map((it) => named(it));
  const all = instancesOf([...program.entries.map(({ type }) => type), ...plain], module, types);
  const instances = [...all].filter(([, { type }]) => type.definition.kind !== "extern");
  const nodes = instances.filter(([, { type }]) => type.definition.kind === "record");

  /** Statements that add the nearest nodes of a value. `value` is a place or a reference, perhaps of a box. */
  function add(given: ValueType, value: string): string[] {
    const type = expanded(given);
    const each = (item: ValueType, head: string): string[] => {
      const inner = add(item, "it");
      return inner.length > 0 ? block(head, inner) : [];
    };
    switch (type.kind) {
      case "list":
        return each(type.item, `for it in ${value}.iter()`);
      case "optional":
        return each(type.item, `if let Some(it) = ${value}.as_ref()`);
      case "tuple":
        return type.items.flatMap((it, at) => add(it, `${value}.${at}`));
      case "named": {
        const inlined = shapes.inlinedField(type);
        if (inlined) return add(inlined.type, value);
        return type.definition.kind === "extern" ? [] : [`${value}.add_nodes(nodes);`];
      }
      default:
        return type.kind === "primitive" && type.name === "token" ? [`${value}.add_nodes(nodes);`] : [];
    }
  }

  const matching = (subject: string, arms: readonly (readonly [string, Code])[], count: number): Code => {
    const filled = arms.filter(([, body]) => body.length > 0);
    const rest = filled.length < count ? ["_ => {}"] : [];
    return filled.length > 0
      ? block(`match ${subject}`, [...filled.flatMap(([it, body]) => block(`${it} =>`, body)), ...rest])
      : [];
  };

  function nodesOf(type: NamedType, name: string): Code {
    const content = newtypeContentOf(type);
    if (content) return add(content, "self.0");
    if (!isUnion(type)) return [`nodes.push(Node::${name}(self));`];
    const arms = shapes
      .variantsOf(type)
      .map((it) => [`Self::${names.variant(type.definition, it)}(it)`, add(it.type, "it")] as const);
    return matching("self", arms, arms.length);
  }

  const parameter = (body: Code): string => `${body.length > 0 ? "" : "_"}nodes: &mut Vec<Node<'a>>`;
  const variants = nodes.map(([key, { name }]) => `${name}(&'a ${key}),`);
  const children = matching(
    "self",
    nodes.map(([, { type, name }]) => [
      `Node::${name}(node)`,
      fieldsOf(type).flatMap((it) => add(it.type, `node.${names.field(type, it.name)}`)),
    ]),
    nodes.length + 1,
  );
  const impls = instances.map(([key, { type, name }]) => {
    const body = nodesOf(type, name);
    return block(`impl Tree for ${key}`, block(`fn add_nodes<'a>(&'a self, ${parameter(body)})`, body));
  });
  const own = moduleNameOf(settings);
  const code = [
    [
      "/// A reference to any struct of the tree, or to a token.",
      "#[derive(Clone, Copy)]",
      ...block("pub enum Node<'a>", ["Token(&'a grammar::Token),", ...variants]),
    ],
    block("impl<'a> Node<'a>", block(`fn add_children(self, ${parameter(children)})`, children)),
    ...impls,
  ];
  const imports = [
    `use super::${own}${own === "grammar" ? "" : " as grammar"};`,
    ...(instances.some(([key]) => key.includes("externs::")) ? [externsImportOf(settings)] : []),
  ];
  const [lints = "", support = ""] = WALK.trimEnd().split("\n\n// Modules\n\n");
  return `${separated([headerOf(module), [lints], imports, [support], ...code]).join("\n")}\n`;
}
