import type { CharSet } from "@tbnf/core";
import {
  type Expression,
  type ExpressionOf,
  isSame,
  isText,
  isValueType,
  listed,
  stringLiteral,
  type Type,
  type Variable,
} from "@tbnf/native";
import {
  angled,
  bound,
  charLiteral,
  type Printed,
  primary,
  printCall,
  printOperation,
  UNARY,
} from "@tbnf/native/nominal";
import { fieldsOf, isEmpty, isShared, itemOfOption, newtypeContentOf, shown } from "@tbnf/native/owned";
import { isBorrowed, isStable, siteOf } from "./borrows.ts";
import { type Conversions, dereferenced, moved } from "./conversions.ts";
import { type Operands, printPrimitive } from "./primitives.ts";
import type { TypePrinter } from "./types.ts";

/** What an expression needs from the function that it is in. */
export interface LocalScope {
  readonly conversions: Conversions;
  /** The object of a method. */
  readonly self: Variable | null;
  /** The reads after which a variable is not read again. */
  readonly moves: ReadonlySet<Expression>;
  /** Those that need a table. */
  readonly sets: Set<CharSet>;
  variable(variable: Variable): string;
  lambda(value: ExpressionOf<"lambda">): Printed;
}

const isAbsent = (value: Expression): boolean =>
  (value.kind === "primitive" && value.primitive === "noMatch") ||
  (isEmpty(value) && ["optional", "list"].includes(shown(value.type).kind));

/** The item, if the value only makes an optional of it. */
export function presentIn({ kind, type, operands: [item] }: Expression): Expression | undefined {
  const own = shown(type);
  return kind === "convert" && item && own.kind === "optional" && isSame(item.type, own.item) ? item : undefined;
}

export class ExpressionPrinter implements Operands {
  readonly types: TypePrinter;
  readonly #conversions: Conversions;
  readonly #scope: LocalScope;

  constructor(scope: LocalScope) {
    this.types = scope.conversions.types;
    this.#conversions = scope.conversions;
    this.#scope = scope;
  }

  subject(value: Expression | undefined): Printed {
    if (value?.kind === "variable" && value.variable !== this.#scope.self)
      return primary(this.#scope.variable(value.variable));
    const [object] = value?.operands ?? [];
    if (value?.kind === "field" && object)
      return this.#conversions.field(this.subject(object), object.type, value.name, value.type);
    return value ? this.print(value) : primary("");
  }

  owned(value: Expression | undefined): Printed {
    const printed = value ? this.print(value) : primary("");
    return value && this.#isView(value) ? this.#conversions.construct("std::string", [printed[0]]) : printed;
  }

  /** For a place whose type is known, with the strings of that site. */
  as(value: Expression, site = this.types.site): string {
    if (value.kind === "primitive" && value.primitive === "noMatch") return "std::nullopt";
    return isAbsent(value) ? "{}" : (site === "engine" ? this.print(value) : this.owned(value))[0];
  }

  /** For a field, which may be boxed. */
  asField(value: Expression, owner: Type, name: string | number): string {
    if (!this.isBoxed(owner, name) || !isValueType(value.type) || isAbsent(value)) return this.as(value, "rules");
    const item = presentIn(value);
    return item ? `make_box(${this.owned(item)[0]})` : this.#conversions.boxed(this.owned(value), value.type)[0];
  }

  isBoxed(owner: Type, name: string | number): boolean {
    const holder = shown(owner);
    return holder.kind === "named" && this.types.module.shapes.isBoxed(holder.definition, name);
  }

  /** A call that puts the value in a field or a vector, if it is read from the tokens. */
  readInto(place: string, value: Expression | undefined): string | null {
    const [tokens, ...depth] = value?.operands ?? [];
    if (value?.kind !== "call" || tokens?.kind !== "variable" || tokens.type.kind !== "object") return null;
    const { routine, type } = value;
    const isOfParser = routine.owner === "parser";
    if (!routine.owner || this.#isView(value) || !isSame(type, routine.returns)) return null;
    if (isOfParser ? depth.some((it) => it.type.kind !== "int") : depth.length > 0) return null;
    const { names } = this.types.module;
    const method = `&${isOfParser ? "Parser" : names.of(tokens.type.class)}::${names.of(routine)}`;
    const args = value.operands.map((it) => this.subject(it)[0]);
    return `read_into<${method}>(${[place, ...(isOfParser ? ["*this", ...args] : [`*${args[0]}`])].join(", ")})`;
  }

  print(value: Expression): Printed {
    const scope = this.#scope;
    const { names } = this.types.module;
    const [first] = value.operands;
    switch (value.kind) {
      case "constant":
        return this.#constant(value);
      case "char":
        return [charLiteral(value.code), UNARY];
      case "variable":
        if (value.variable === scope.self) return primary(`${this.types.of(value.type)}(this)`);
        return scope.moves.has(value) ? moved(this.subject(value)) : this.subject(value);
      case "extern":
        return this.#externValue(value);
      case "operator":
        return this.#operator(value);
      case "inSet":
        if (value.set.length === 0) return primary("false");
        scope.sets.add(value.set);
        return printCall(`${names.of(value.set)}.has`, [this.subject(first)]);
      case "primitive":
        return printPrimitive(value, this);
      case "call":
        return this.#call(value);
      case "apply":
        return this.#apply(value);
      case "build":
        return this.#build(value.type, value.operands);
      case "field": {
        const isMoved = first !== undefined && scope.moves.has(first);
        const object = first?.kind === "variable" ? this.subject(first) : this.owned(first);
        return this.#conversions.field(object, first?.type ?? value.type, value.name, value.type, isMoved);
      }
      case "member":
        return primary(this.#arrow(first, (it) => this.subject(it)) + names.of(value.field));
      case "convert":
        return first ? this.#convert(first, value) : primary("");
      case "lambda":
        return scope.lambda(value);
    }
  }

  /** Whether it is a `Text` or a `std::string_view`, and no `std::string`. */
  #isView(value: Expression): boolean {
    const [first] = value.operands;
    if (!isText(shown(value.type)) && value.type.kind !== "word") return false;
    if (value.kind === "call") return siteOf(value.routine) === "engine";
    if (value.kind === "primitive") return first?.type.kind !== "list";
    if (value.kind === "variable" && value.variable.storage !== "local") return true;
    const isOfSite = value.kind === "variable" || value.kind === "convert" || value.kind === "operator";
    return isOfSite ? this.types.site === "engine" : value.kind === "constant" || value.kind === "member";
  }

  #constant({ value, type }: ExpressionOf<"constant">): Printed {
    if (typeof value !== "number") return primary(typeof value === "string" ? `${stringLiteral(value)}sv` : `${value}`);
    const own = shown(type);
    // The multipliers of hashes are written without a sign.
    if (own.kind !== "primitive") return [`${value | 0}`, UNARY];
    return primary(`static_cast<${this.types.of(own)}>(${own.name === "float" ? floatOf(value) : BigInt(value)})`);
  }

  #operator({ operator, guard, operands, type }: ExpressionOf<"operator">): Printed {
    const [first] = operands;
    const all = (): Printed[] => operands.map((it) => this.subject(it));
    if (guard === "limit") return printCall("is_too_deep", all());
    if (operator === ">>>") return printCall("shift_right", all());
    if (operator === "<<" && operands.some(({ kind }) => kind !== "constant")) return printCall("shift_left", all());
    if (operator === "not" && first?.kind === "primitive" && /^(isNull|failed)$/.test(first.primitive))
      return primary(`${bound(this.subject(first.operands[0]))}.has_value()`);
    if (operator !== "if") return printOperation(operator, all());
    const own = this.types.of(type);
    const branch = (it: Expression): Printed => {
      if (this.types.site !== "engine") return this.owned(it);
      return own === "Text" || this.types.of(it.type) !== own ? printCall(own, [this.print(it)]) : this.print(it);
    };
    return printOperation(operator, [this.subject(first), ...operands.slice(1).map(branch)]);
  }

  /** What comes before a member of the object. */
  #arrow(object: Expression | undefined, print: (object: Expression) => Printed): string {
    return !object || (object.kind === "variable" && object.variable === this.#scope.self)
      ? ""
      : `${bound(print(object))}->`;
  }

  /** A routine may assign the place of what it has borrowed, unless that is stable. */
  #lent(value: Expression): Printed {
    const isPlace = ["variable", "member", "convert", "operator"].includes(value.kind);
    return isPlace && !isStable(value, () => true) ? printCall("copy_of", [this.subject(value)]) : this.subject(value);
  }

  #call({ routine, operands }: ExpressionOf<"call">): Printed {
    const isMethod = routine.owner !== null && routine.owner !== "parser";
    const args = operands.map((it, at) => {
      const parameter = routine.parameters[at];
      return parameter && isBorrowed(routine, parameter) && !isAbsent(it)
        ? this.#lent(it)[0]
        : this.as(it, siteOf(routine));
    });
    const object = isMethod ? this.#arrow(operands[0], (it) => this.#lent(it)) : "";
    return primary(listed(`${object}${this.types.module.names.of(routine)}(`, args.slice(isMethod ? 1 : 0), ")", ""));
  }

  #externName({ extern, typeArguments }: ExpressionOf<"extern">): string {
    const name = this.types.module.names.extern(extern);
    const args = (extern.signature.kind === "value" && extern.signature.generic?.typeArguments) || typeArguments;
    return name
      ? angled(
          `externs::${name}`,
          args.map((it) => this.types.inTree(it)),
        )
      : extern.path.join("::");
  }

  /** What is no function in the grammar is still declared as one, so that no order of initialisation matters. */
  #externValue(value: ExpressionOf<"extern">): Printed {
    const [name, type] = [this.#externName(value), this.types.of(value.type)];
    if (isFunction(value)) return primary(`${type}([](auto... args) { return ${name}(std::move(args)...); })`);
    return primary(`static_cast<${type}>(${name}${this.types.module.names.extern(value.extern) ? "()" : ""})`);
  }

  #apply({ operands: [callee, ...args], type }: ExpressionOf<"apply">): Printed {
    const all = (): Printed[] => args.map((it) => this.owned(it));
    if (callee?.kind !== "extern" || !isFunction(callee)) return printCall(bound(this.subject(callee)), all());
    const [first, second] = args;
    const call = (...parts: Printed[]): Printed =>
      printCall(this.#externName(callee), [...parts, dereferenced(this.subject(args.at(-1)))]);
    const { signature } = callee.extern;
    switch (signature.kind) {
      case "value": {
        const called = printCall(this.#externName(callee), all());
        // It may give another type of number, or a literal for a string.
        const isLoose =
          this.types.isTrivial(type) || isText(shown(type)) || !this.types.module.names.extern(callee.extern);
        return isLoose && type.kind !== "void"
          ? printCall(`static_cast<${this.types.inTree(type)}>`, [called])
          : called;
      }
      case "check":
        return printCall("CheckResult", [call(first && this.#isView(first) ? this.owned(first) : this.subject(first))]);
      case "rule": {
        const start = this.subject(second);
        return printCall(`checked<${this.types.of(signature.type)}>`, [
          start,
          call(primary("std::string_view(input_)"), printCall("to_size", [start])),
        ]);
      }
      case "lexerAction":
      case "lexerPredicate":
      case "parserPredicate":
        return call(
          primary(
            `${signature.kind === "parserPredicate" ? "Parser" : "Lexer"}Handle(&*${bound(this.subject(first))})`,
          ),
        );
      case "rewriter":
        return call(this.owned(first));
    }
  }

  #build(given: Type, parts: readonly Expression[]): Printed {
    const { types } = this;
    const type = shown(given);
    if (type.kind === "vector") {
      const item = types.ofItem(type.item);
      const literals = parts.flatMap((it) =>
        it.kind === "constant" && typeof it.value === "string" ? [it.value] : [],
      );
      if (literals.length > 0 && literals.length === parts.length && !literals.some((it) => it.includes("\0")))
        return primary(listed("texts({", literals.map(stringLiteral), "})"));
      return primary(
        parts.length > 0
          ? listed(
              `array_of<${item}>({`,
              parts.map((it) => this.print(it)[0]),
              "})",
            )
          : `array_of<${item}>()`,
      );
    }
    if (type.kind === "object") {
      const all = ["{}", ...parts.map((it) => this.as(it, "engine"))];
      return primary(listed(`${types.of(type)}(new ${types.module.names.of(type.class)}{`, all, "})"));
    }
    if (parts.length === 0 || (type.kind === "named" && !newtypeContentOf(type) && parts.every(isEmpty)))
      return primary(`${types.of(given)}()`);
    if (type.kind === "list")
      return primary(
        listed(
          `vector_of<${types.inTree(type.item)}>({`,
          parts.map((it) => this.owned(it)[0]),
          "})",
        ),
      );
    if (type.kind !== "named")
      return this.#conversions.record(
        given,
        parts.map((it) =>
          it.type.kind === "int" && type.kind !== "tuple" ? `to_size(${this.as(it)})` : this.owned(it)[0],
        ),
      );
    const content = newtypeContentOf(type);
    if (content) return this.#conversions.record(type, [this.#build(content, parts)[0]]);
    const fields = fieldsOf(type);
    return this.#conversions.record(
      type,
      parts.map((it, at) => this.asField(it, type, fields[at]?.name ?? at)),
    );
  }

  #convert(operand: Expression, { how, type }: ExpressionOf<"convert">): Printed {
    const [from, to] = [shown(operand.type), shown(type)];
    if (isAbsent(operand) && from.kind === to.kind && !isSame(from, itemOfOption(to) ?? to))
      return primary(`${this.types.of(type)}()`);
    const value = this.types.site === "engine" ? this.print(operand) : this.owned(operand);
    const item = itemOfOption(from);
    const opens = item && !isShared(from) && (how === "matched" || (how === "narrow" && !itemOfOption(to)));
    return opens
      ? this.#conversions.convert(dereferenced(value), item, type)
      : this.#conversions.convert(value, operand.type, type);
  }
}

function isFunction({ extern: { signature } }: ExpressionOf<"extern">): boolean {
  return signature.kind !== "value" || (signature.type.kind === "function" && !signature.generic);
}

function floatOf(value: number): string {
  if (!Number.isFinite(value)) return `${value < 0 ? "-" : ""}std::numeric_limits<double>::infinity()`;
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  return /[.e]/.test(text) ? text : `${text}.0`;
}
