import { BOOL } from "@tbnf/codegen";
import { type Code, indent, listed, type Type } from "@tbnf/native";
import {
  bound,
  EQUALITY,
  isGenericOptional,
  NominalConversions,
  type Printed,
  primary,
  RELATION,
  shown,
  type TypeOf,
  UNARY,
  type WithItem,
} from "@tbnf/native/nominal";
import { braced, CASES, cast } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

type Named = TypeOf<"named">;

const UNREACHABLE = "throw new System.Diagnostics.UnreachableException()";

export class Conversions extends NominalConversions<TypePrinter> {
  cast(value: Printed, type: Type): Printed {
    return cast(this.types.of(type), value);
  }

  unset(): Printed {
    return primary("default!");
  }

  absent(type: Type): Printed {
    const name = this.types.of(type);
    return primary(name.endsWith("?") ? "null" : `default(${name})`);
  }

  record(type: Named, partOf: (type: Type, name: string, index: number) => string): Printed {
    const [name, fields] = [this.types.of(type), this.types.fieldsOf(type)];
    const parts = fields.map((it, index) => partOf(it.type, it.name, index));
    if (this.types.hasNoConstructor(type.definition))
      return primary(`new ${name} { ${fields[0]?.spelling} = ${parts[0]} }`);
    return primary(listed(`new ${name}(`, parts, ")", ""));
  }

  tuple(type: Type & { kind: "tuple" }, partOf: (type: Type, index: number) => string): Printed {
    const parts = type.items.map(partOf);
    return primary(listed(parts.length > 1 ? "(" : `new ${this.types.of(type)}(`, parts, ")", ""));
  }

  list(type: WithItem, items: readonly string[]): Printed {
    const name = this.types.of(type);
    if (items.length === 0) return primary(`new ${name}()`);
    return primary(
      listed(`new ${name} { `, items, " }")
        .replace(/\{ \n/, "{\n")
        .replace(/\n \}$/, "\n}"),
    );
  }

  callee(value: Printed): string {
    return bound(value);
  }

  isNull(value: Printed, type: Type, holds = true): Printed {
    if (isGenericOptional(shown(type))) return [`${holds ? "!" : ""}${bound(value)}.HasValue`, UNARY];
    return [`${bound(value, RELATION + 1)} is ${holds ? "" : "not "}null`, EQUALITY];
  }

  failed(value: Printed, type: Type, holds = true): Printed {
    if (type.kind !== "result" || this.types.isNeverNull(type.value)) return this.isNull(value, BOOL, holds);
    return [`${holds ? "!" : ""}${bound(value)}.IsMatch`, UNARY];
  }

  matched(value: Printed, type: Type & { kind: "result" }): Printed {
    return primary(bound(value) + (this.types.isNeverNull(type.value) ? "!" : ".Value"));
  }

  protected match(value: Printed, type: Type & { kind: "result" }): Printed {
    return this.types.isNeverNull(type.value) ? value : primary(`new ${this.types.of(type)}(${value[0]})`);
  }

  /** A cast serves whether the user's type is a class or a struct. */
  protected present(value: Printed, type: WithItem): Printed {
    if (isGenericOptional(type)) return primary(`${bound(value)}.Value`);
    const known = primary(`${bound(value)}!`);
    return this.types.isNeverNull(type.item) ? known : cast(this.types.of(type.item), known);
  }

  protected some(value: Printed, type: WithItem): Printed {
    return isGenericOptional(type) ? primary(`new ${this.types.of(type)}(${value[0]})`) : value;
  }

  protected accessor(_owner: Type, name: string | number, spelling?: string): string {
    return (
      spelling ?? (typeof name === "number" ? `Item${name + 1}` : name === "error" ? "Error!" : CASES.pascal(name))
    );
  }

  protected arrow(parameters: readonly { readonly name: string; readonly type: Type }[]): string {
    return `(${parameters.map(({ name, type }) => `${this.types.of(type)} ${name}`).join(", ")}) =>`;
  }

  protected nameMethod(wish: string): string {
    return this.types.names.member(wish);
  }

  protected method(name: string, from: Type, to: Type, body: string | Code): Code {
    const head = `private static ${this.types.of(to)} ${name}(${this.types.of(from)} value)`;
    return typeof body === "string" ? [`${head} => ${body};`] : braced(head, body);
  }

  protected byLeaf(leaves: readonly Named[], arm: (value: Printed, type: Named) => Printed): string {
    if (leaves.length === 0) return UNREACHABLE;
    const arms = leaves.map((it) => `${this.types.of(it)} it => ${arm(primary("it"), it)[0]},`);
    return ["value switch", "{", ...indent([...arms, `_ => ${UNREACHABLE},`]), "}"].join("\n");
  }

  protected byItem(from: WithItem, to: WithItem, change: (item: Printed) => Printed): Code {
    return [
      `var items = new ${this.types.of(to)}();`,
      `foreach (${this.types.of(from.item)} item in value) items.Add(${change(primary("item"))[0]});`,
      "return items;",
    ];
  }
}
