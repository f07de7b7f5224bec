import { type Extern, expanded, isSameType, type ValueType } from "@tbnf/codegen";
import {
  builtInFieldsOf,
  type Expression,
  type ExpressionOf,
  isText,
  isValueType,
  listed,
  subexpressionsOf,
  type Type,
} from "@tbnf/native";
import { fieldsOf, isUnion, itemOfOption, newtypeContentOf, shown } from "@tbnf/native/owned";
import type { Borrows } from "./borrows.ts";
import { boxed, type Conversions, unboxed } from "./conversions.ts";
import { hasDefault } from "./definitions.ts";
import type { Module } from "./module.ts";
import type { Names } from "./names.ts";
import { printOperator, printSetTest } from "./operators.ts";
import { printPrimitive } from "./primitives.ts";
import {
  Binds,
  cast,
  charCode,
  generic,
  method,
  type Printed,
  prefixed,
  primary,
  quote,
  struct,
  tuple,
  within,
} from "./syntax.ts";
import type { TypePrinter } from "./types.ts";
import {
  type Operands,
  owned,
  place,
  reference,
  toOwned,
  toReference,
  toStr,
  unwrapped,
  type Value,
} from "./values.ts";

/** What an expression needs from the function that it is in. */
export interface LocalScope {
  readonly module: Module;
  readonly types: TypePrinter;
  readonly borrows: Borrows;
  readonly conversions: Conversions;
  variable(read: ExpressionOf<"variable">): Value;
  lambda(value: ExpressionOf<"lambda">): Printed;
  /** Prints a call of the parser, some of whose arguments must be worked out before the parser is borrowed. */
  hoisting(call: Expression, count: number, print: (operands: readonly Expression[]) => Value): Value;
}

/** With more empty fields than this, a struct takes them from `Default`. */
const MOST_EMPTY_FIELDS = 3;

const callsParser = (value: Expression): boolean =>
  subexpressionsOf(value).some((it) => it.kind === "call" && it.routine.owner === "parser");

function isOfState(value: Expression | undefined): boolean {
  if (value?.kind === "variable") return value.variable.storage === "state";
  return (value?.kind === "member" || value?.kind === "convert") && isOfState(value.operands[0]);
}

export class ExpressionPrinter implements Operands {
  readonly names: Names;
  readonly types: TypePrinter;
  readonly #scope: LocalScope;

  constructor(scope: LocalScope) {
    this.names = scope.module.names;
    this.types = scope.types;
    this.#scope = scope;
  }

  owned(value: Expression | undefined): Printed {
    return value ? toOwned(this.print(value), value.type, this.types) : primary("()");
  }

  code(value: Expression | undefined, needed: number = Binds.loosest): string {
    return within(this.owned(value), needed);
  }

  reference(value: Expression | undefined, whole?: Expression): string {
    return toReference(this.#lent(value, whole))[0];
  }

  receiver(value: Expression | undefined, whole?: Expression): Printed {
    const { code } = this.#lent(value, whole);
    return code[0].startsWith("&") && code[1] === Binds.unary ? primary(code[0].slice(1)) : code;
  }

  str(value: Expression | undefined): Printed {
    return value?.type.kind === "word" ? this.owned(value) : toStr(this.#lent(value), this.types);
  }

  index(value: Expression | undefined): string {
    return value?.kind === "constant" ? `${value.value}` : `to_index(${this.code(value)})`;
  }

  print(value: Expression): Value {
    const scope = this.#scope;
    const { names } = scope.module;
    const [first] = value.operands;
    switch (value.kind) {
      case "constant":
        return this.#constant(value);
      case "char": {
        const { code } = value;
        const isPlain = code >= 32 && code < 127;
        const char = String.fromCharCode(code).replace(/['\\]/, "\\$&");
        return owned(isPlain ? cast(primary(`'${char}'`), "i32") : [charCode(code), Binds.unary]);
      }
      case "variable":
        return scope.variable(value);
      case "extern":
        return owned(this.#externValue(value));
      case "operator":
        return owned(printOperator(value, this));
      case "inSet":
        return owned(printSetTest(value, this));
      case "primitive":
        return printPrimitive(value, this);
      case "call":
        return this.#call(value);
      case "apply":
        return owned(this.#apply(value));
      case "build":
        return owned(this.#build(value.type, value.operands));
      case "field":
        return first ? this.#field(this.print(first), first.type, value.name, value.type) : owned("()");
      case "member": {
        const field = method(this.receiver(first), names.of(value.field));
        return value.field.isAssigned ? owned(method(field, "get()")) : place(field);
      }
      case "convert":
        return first ? this.#convert(first, value) : owned("()");
      case "lambda":
        return owned(scope.lambda(value));
    }
  }

  #lent(value: Expression | undefined, whole?: Expression): Value {
    if (!value) return owned("()");
    return whole && isOfState(value) && callsParser(whole) ? owned(this.owned(value)) : this.print(value);
  }

  #constant({ value, type }: ExpressionOf<"constant">): Value {
    if (typeof value === "string") return type.kind === "word" ? owned(quote(value)) : reference(quote(value));
    if (typeof value === "boolean") return owned(`${value}`);
    const own = shown(type);
    // The multipliers of hashes are written without a sign.
    if (own.kind !== "primitive") return owned([`${value | 0}`, Binds.unary]);
    const isNumber = this.types.isNumber(own);
    const text = own.name === "float" ? floatOf(value, isNumber ? this.types.of(own) : "f64") : `${BigInt(value)}`;
    const suffix = own.name === "float" ? "" : "_i64";
    return owned(isNumber ? [text, Binds.unary] : `<${this.types.of(own)}>::from(${text}${suffix})`);
  }

  #call(value: ExpressionOf<"call">): Value {
    const { routine } = value;
    const { borrows, module } = this.#scope;
    const print = (operands: readonly Expression[]): Value => {
      const isMethod = routine.owner !== null && routine.owner !== "parser";
      const args = operands.slice(isMethod ? 1 : 0).map((it, at) => {
        const parameter = routine.parameters[isMethod ? at + 1 : at];
        return parameter && borrows.isBorrowed(routine, parameter) ? this.reference(it, value) : this.code(it);
      });
      const object = isMethod
        ? `${within(this.receiver(operands[0], value), Binds.primary)}.`
        : routine.owner
          ? "self."
          : "";
      const code = primary(listed(`${object}${module.names.of(routine)}(`, args, routine.halts ? ")?" : ")"));
      if (borrows.lends(routine)) return reference(code);
      return routine.isOfGrammar ? owned(code) : this.#ofEngine(owned(code), value.type);
    };
    const count = routine.owner === "parser" ? value.operands.findLastIndex(callsParser) + 1 : 0;
    return count > 0 ? this.#scope.hoisting(value, count, print) : print(value.operands);
  }

  /** The engine's strings are `String`s, whatever the rules' are. */
  #ofEngine(value: Value, type: Type): Value {
    return this.types.text !== "String" && isText(shown(type)) ? reference(method(value.code, "as_str()")) : value;
  }

  #pathOf(extern: Extern): string {
    return ["externs", ...this.#scope.module.names.extern(extern)].join("::");
  }

  #function({ extern, typeArguments }: ExpressionOf<"extern">): string {
    const path = this.#pathOf(extern);
    const ruleTypeOf = ({ signature }: Extern): ValueType[] => (signature.kind === "rule" ? [signature.type] : []);
    // The function of several extern rules with different types is generic.
    const [own] = ruleTypeOf(extern);
    const all = own ? this.#scope.module.program.externs.filter((it) => this.#pathOf(it) === path) : [];
    const isVaried = own && all.flatMap(ruleTypeOf).some((it) => !isSameType(it, own));
    return generic(
      path,
      (isVaried ? [own] : typeArguments).map((it) => this.types.of(it)),
      "::",
    );
  }

  /** What is no function is still declared as one, since a constant cannot be on the heap. */
  #externValue(value: ExpressionOf<"extern">): Printed {
    const { signature } = value.extern;
    const type = this.types.of(value.type);
    if (signature.kind === "value" && signature.type.kind === "function")
      return cast(primary(`Rc::new(${this.#function(value)})`), type);
    return primary(`std::convert::identity::<${type}>(${this.#pathOf(value.extern)}())`);
  }

  #apply(value: ExpressionOf<"apply">): Printed {
    const [callee, ...args] = value.operands;
    const signature = callee?.kind === "extern" ? callee.extern.signature : null;
    const all = (): string[] => args.map((it) => this.code(it));
    if (callee?.kind !== "extern" || !signature || (signature.kind === "value" && signature.type.kind !== "function")) {
      const needed = callee?.kind === "variable" ? Binds.primary : Number.POSITIVE_INFINITY;
      return primary(listed(`${within(this.receiver(callee), needed)}(`, all(), ")"));
    }
    const call = (...parts: string[]): string => {
      const context = `&mut ${method(this.receiver(args.at(-1)), "borrow_mut()")[0]}`;
      return listed(`${this.#function(callee)}(`, [...parts, context], ")");
    };
    const [first, second] = args;
    switch (signature.kind) {
      case "value":
        return primary(listed(`${this.#function(callee)}(`, all(), ")"));
      case "check":
        return primary(`Verdict::from(${call(this.reference(first))})`);
      case "rule": {
        const rest = call(`&self.input[${this.index(second)}..]`);
        return primary(listed("ExternResult::new(", [rest, "self.input", this.code(second)], ")"));
      }
      case "lexerAction":
      case "lexerPredicate":
      case "parserPredicate":
        return primary(
          call(`&${signature.kind === "parserPredicate" ? "Parser" : "Lexer"}Handle(${this.reference(first)})`),
        );
      case "rewriter":
        return primary(call(this.code(first)));
    }
  }

  #build(given: Type, parts: readonly Expression[]): Printed {
    const { names } = this.#scope.module;
    const type = shown(given);
    const all = (): string[] => parts.map((it) => this.code(it));
    switch (type.kind) {
      case "optional":
        return primary("None");
      case "tuple":
        return primary(tuple(all()));
      case "list":
        return primary(parts.length > 0 ? listed("vec![", all(), "]") : "Vec::new()");
      case "vector":
        if (parts.length === 0) return primary("Vector::default()");
        if (!isText(type.item)) return primary(listed("Vector::from(vec![", all(), "])"));
        return primary(
          listed(
            "Vector::of_texts(&[",
            parts.map((it) => this.reference(it)),
            "])",
          ),
        );
      case "object": {
        const fields = type.class.fields.map((field, at): [string, string] => {
          const cell = !field.isAssigned ? "" : this.types.isCopy(field.type) ? "Cell" : "Slot";
          return [names.of(field), cell ? `${cell}::new(${this.code(parts[at])})` : this.code(parts[at])];
        });
        return primary(`Rc::new(${struct(names.of(type.class), fields)})`);
      }
      case "named":
        return this.#record(type, parts);
      case "primitive":
      case "support": {
        if (type.name === "position") return primary(listed("span(", all(), ")"));
        const fields = parts.map((it, at): [string, string] => [
          builtInFieldsOf(type)[at]?.name ?? "",
          it.type.kind === "int" ? this.index(it) : this.code(it),
        ]);
        return primary(struct(this.types.of(type), fields));
      }
      default:
        return primary("()");
    }
  }

  #record(type: ValueType & { kind: "named" }, parts: readonly Expression[]): Printed {
    const { module } = this.#scope;
    const { definition } = type;
    const content = newtypeContentOf(type);
    if (content) return primary(`${this.types.definition(definition)}(${this.#build(content, parts)[0]})`);
    const isBlank = parts.length > MOST_EMPTY_FIELDS && parts.every((it) => it.kind === "build" && !it.operands[0]);
    if (isBlank && definition.kind === "record" && hasDefault(definition, module))
      return primary(`${this.types.definition(definition)}::default()`);
    const values = fieldsOf(type).map(({ name, type: own }, at): [string, Printed] => {
      const value = this.owned(parts[at]);
      return [module.names.field(type, name), module.shapes.isBoxed(definition, name) ? boxed(value, own) : value];
    });
    if (values[0] && module.shapes.inlinedField(type)) return values[0][1];
    const fields = values.map(([name, [code]]): [string, string] => [name, code]);
    const filled = fields.filter(([, code]) => code !== "None" && code !== "Vec::new()");
    const isSparse =
      fields.length - filled.length > MOST_EMPTY_FIELDS &&
      definition.kind === "record" &&
      hasDefault(definition, module);
    const name = this.types.definition(definition);
    if (fields.length === 0) return primary(name);
    // A struct's braces must not be taken for a block's.
    return [isSparse ? struct(name, filled, "..Default::default()") : struct(name, fields), Binds.loosest];
  }

  #field(object: Value, owner: Type, name: string | number, type: Type): Value {
    const { module, conversions } = this.#scope;
    const holder = shown(owner);
    const part = (isMovable = true): Value => ({
      code: method(object.code, module.names.field(holder, name)),
      is: isMovable && object.is === "owned" ? "owned" : "place",
    });
    if (holder.kind === "support" && holder.name === "CheckResult") return reference(method(object.code, "reason()"));
    if (holder.kind === "support" && holder.name === "ExternResult") {
      if (name === "error") return reference(method(object.code, "reason()"));
      return name === "value" ? owned(method(part().code, "unwrap()")) : part();
    }
    if (holder.kind === "primitive" || (holder.kind === "support" && holder.name === "ChannelToken")) {
      if (isText(shown(type))) return this.#ofEngine(part(), type);
      const wanted = this.types.of(type);
      if (wanted === "usize") return part();
      return owned(
        this.types.isNumber(type) ? cast(part().code, wanted) : `<${wanted}>::from(${cast(part().code, "i64")[0]})`,
      );
    }
    if (holder.kind !== "named" || !isValueType(type)) return part();
    if (isUnion(holder) && typeof name === "string") {
      const reader = conversions.fieldOfUnion(holder, name, type, (member) => {
        const record = expanded(member);
        const own = (record.kind === "named" && fieldsOf(record).find((it) => it.name === name)?.type) || type;
        return [toOwned(this.#field(reference("it"), member, name, own), own, this.types), own];
      });
      return owned(`${reader}(${toReference(object)[0]})`);
    }
    const held = module.shapes.inlinedField(holder) ? object : part(holder.definition.kind !== "extern");
    if (!module.shapes.isBoxed(holder.definition, name)) return held;
    if (held.is === "owned") return owned(unboxed(held.code, type));
    if (expanded(type).kind === "optional") return owned(method(held.code, "as_deref().cloned()"));
    return place(prefixed(held.is === "place" ? "*" : "**", held.code));
  }

  #convert(operand: Expression, { how, type }: ExpressionOf<"convert">): Value {
    const [from, to] = [operand.type, type];
    const converted = (value: Value, given: Type, wanted: Type): Value => {
      if (!isValueType(given) || !isValueType(wanted)) return value;
      const own = toOwned(value, given, this.types);
      const code = this.#scope.conversions.convert(own, given, wanted);
      return code === own ? value : owned(code);
    };
    const item = itemOfOption(from);
    if (how === "matched" || (how === "narrow" && item && !itemOfOption(shown(to))))
      return converted(unwrapped(this.print(operand), item ?? to, this.types), item ?? to, to);
    if (from.kind === "word" && isText(to)) return reference(this.owned(operand));
    if (from.kind === "vector" && to.kind === "list") return owned(method(this.receiver(operand), "to_vec()"));
    if (from.kind === "list" && to.kind === "vector") return owned(`Vector::from(${this.code(operand)})`);
    if (from.kind === "result" && to.kind === "result") {
      const [inner] = converted(owned("it"), from.value, to.value).code;
      return inner === "it" ? this.print(operand) : owned(method(this.owned(operand), `map(|it| ${inner})`));
    }
    if (isValueType(from) && isValueType(to)) return converted(this.print(operand), from, to);
    const wanted = itemOfOption(to);
    if (!wanted || (item && to.kind === "optional")) return this.print(operand);
    const isWord = from.kind === "word" && isText(wanted);
    const inner = isWord ? reference(this.owned(operand)) : converted(this.print(operand), from, wanted);
    return owned(`Some(${toOwned(inner, wanted, this.types)[0]})`);
  }
}

function floatOf(value: number, type: string): string {
  if (!Number.isFinite(value)) return `${type}::${value < 0 ? "NEG_" : ""}INFINITY`;
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  return /[.e]/.test(text) ? text : `${text}.0`;
}
