import { BOOL, type Extern, type ExternSignature, STR, type ValueType } from "@tbnf/codegen";
import {
  C_FAMILY_RESERVED,
  CHANNEL_TOKEN,
  CONTEXT,
  type Code,
  call,
  convert,
  type Expression,
  type ExpressionOf,
  INT,
  indent,
  type Program,
  Routine,
  read,
  returning,
  Scope,
  substituted,
  type Type,
  Variable,
  VOID,
} from "@tbnf/native";
import { shown, type TypeOf } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Helpers } from "./helpers.ts";
import { CASES } from "./names.ts";
import { declared, type TypePrinter } from "./types.ts";

/** A function that the user writes, with the types that vary among its instances. */
export interface Prototype {
  readonly name: string;
  readonly varying: readonly string[];
}

export interface ExternFunction {
  readonly name: string;
  readonly kind: ExternSignature["kind"] | "afterToken";
  /** Whether it is written once for all its instances, as a macro. */
  readonly isGeneric: boolean;
  /** The macro that lists the instances. */
  readonly each: string | null;
  /** By the types that vary. */
  readonly instances: Map<string, Prototype>;
  /** Its head, with these for the name and for the types that vary. */
  head(name: string, varying: readonly string[]): string;
}

const CHECKED = new Routine("checked", { kind: "support", name: "CheckResult", value: null });
CHECKED.parameters = [new Variable("holds", BOOL)];

/** Turns each use of an extern into a call. C has no generics, so one has an instance for each type that it is used at. */
export class Externs {
  readonly functions: Map<string, ExternFunction> = new Map();
  readonly #program: Program;
  readonly #types: TypePrinter;
  readonly #helpers: Helpers;
  readonly #routines = new Map<string, Routine>();
  readonly #bases = new Map<string, string>();

  constructor(program: Program, types: TypePrinter, helpers: Helpers) {
    this.#program = program;
    this.#types = types;
    this.#helpers = helpers;
    types.names.named(CHECKED, "checked");
    // They choose their names before any helper does.
    for (const { path, signature } of program.externs) this.#baseOf(signature.kind, path.join("."));
  }

  /** For `substituted`. Afterwards nothing outside a lambda is an `extern` or an `apply`. */
  readonly asCall = (value: Expression): Expression | undefined => {
    // Its turn comes when it is printed. Until then a call without a body would pass for one that does nothing.
    if (value.kind === "lambda") return value;
    if (value.kind === "extern") return this.#asValue(value);
    const [callee, ...rest] = value.operands;
    if (value.kind !== "apply" || !callee) return undefined;
    const args = rest.map((it) => substituted(it, this.asCall));
    if (callee.kind === "extern" && !isConstant(callee.extern)) {
      const called = call(this.#routineOf(callee), ...args);
      return callee.extern.signature.kind === "check" ? call(CHECKED, called) : { ...called, type: value.type };
    }
    const type = shown(callee.type);
    if (type.kind !== "function") throw new Error(`a value of the kind ${type.kind} cannot be called`);
    return { ...call(this.#helpers.caller(type), substituted(callee, this.asCall), ...args), type: value.type };
  };

  /** The parser does not know the layout of an extern type, so a function reads each field. */
  getter(owner: TypeOf<"named">, name: string): string {
    const type = this.#types.fieldsOf(owner).find((it) => it.name === name)?.type ?? VOID;
    const wish = `${this.#types.names.bare(this.#types.struct(owner))} ${name}`;
    return this.#types.names.of(this.#value(wish, [new Variable("value", owner)], type, owner.args));
  }

  /** The prototypes, and for a function that may have several, a macro that lists them. */
  declarations(): Code[] {
    return Array.from(this.functions.values(), ({ each, instances, head }) => {
      const all = [...instances.values()];
      const rows = all.map(
        ({ name, varying }, at) => `X(${[name, ...varying].join(", ")})${at < all.length - 1 ? " \\" : ""}`,
      );
      return [
        ...all.map((it) => `${head(it.name, it.varying)};`),
        ...(each ? [`#define ${each}(X) \\`, ...indent(rows)] : []),
      ];
    });
  }

  #asValue(value: ExpressionOf<"extern">): Expression {
    const routine = this.#routineOf(value);
    if (isConstant(value.extern)) return { ...call(routine), type: value.type };
    const parameters = routine.parameters.map((it) => new Variable(it.name, it.type));
    const body = [returning(call(routine, ...parameters.map(read)))];
    const lambda: Expression = {
      kind: "lambda",
      parameters,
      returns: routine.returns,
      body,
      type: this.#typeOf(value),
      operands: [],
    };
    return convert("widen", lambda, value.type);
  }

  #typeOf({ extern: { signature }, typeArguments }: ExpressionOf<"extern">): Type {
    if (signature.kind !== "value") return VOID;
    return this.#types.instantiated(signature.type, signature.typeParameters, typeArguments);
  }

  #routineOf(value: ExpressionOf<"extern">): Routine {
    const { path, signature } = value.extern;
    if (signature.kind === "check" || signature.kind === "rule") return this.#ofRule(path.join("."), signature);
    if (signature.kind !== "value") return this.#hook(path, signature.kind);
    const type = this.#typeOf(value);
    if (type.kind !== "function") return this.#value(path.join("."), [], type, signature.generic?.typeArguments ?? []);
    const parameters = type.parameters.map((it) => new Variable(it.name ?? "value", it.type));
    return this.#value(path.join("."), parameters, type.result, value.typeArguments);
  }

  #value(wish: string, parameters: readonly Variable[], returns: Type, args: readonly ValueType[]): Routine {
    const scope = new Scope(new Set([...C_FAMILY_RESERVED, "state", "name"]));
    const inputs = parameters.map(({ name }) => scope.fresh(CASES.snake(name)));
    const varying = [returns, ...parameters.map(({ type }) => type)];
    const name = this.#instance("value", wish, varying, args, ([result = "", ...types]) => [
      result,
      ...types.map((it, at) => declared(it, inputs[at] ?? "")),
    ]);
    return this.#routine(name, parameters, returns);
  }

  #ofRule(wish: string, { kind, type }: ExternSignature & { kind: "check" | "rule" }): Routine {
    const types = this.#types;
    const uses = this.#program.externs.flatMap(({ path, signature }) =>
      signature.kind === kind && path.join(".") === wish ? [types.of(signature.type)] : [],
    );
    const context = declared(types.of(CONTEXT), "context");
    const name = this.#instance(kind, wish, [type], new Set(uses).size > 1 ? [type] : [], ([own = ""]) =>
      kind === "check"
        ? ["bool", declared(own, "value"), context]
        : ["bool", `${types.of(STR)} input`, "size_t *offset", declared(own, "*value"), context],
    );
    const variables = (...all: Type[]): Variable[] => all.map((it) => new Variable("value", it));
    if (kind === "check") return this.#routine(name, variables(type, CONTEXT), BOOL);
    return remembered(this.#routines, name, () => {
      const result: Type = { kind: "support", name: "ExternResult", value: type };
      const [scan, label] = [types.names.helper(`scan ${wish}`), this.#helpers.textParts(wish)];
      this.#helpers.early.push([`DEFINE_SCAN(${scan}, ${types.of(result)}, ${name}, ((${types.of(STR)}){${label}}))`]);
      return this.#routine(scan, variables(STR, INT, CONTEXT), result);
    });
  }

  #hook(path: readonly string[], kind: Exclude<ExternSignature["kind"], "value" | "check" | "rule">): Routine {
    const handle = kind === "parserPredicate" ? "parser" : "lexer";
    const owner = [...this.#program.classes.keys()].find(({ name }) => name === CASES.pascal(`${handle} handle`));
    const tokens: Type = { kind: "list", item: CHANNEL_TOKEN };
    const subject: Type = kind === "rewriter" || !owner ? tokens : { kind: "object", class: owner };
    const returns = kind === "rewriter" ? tokens : kind === "lexerAction" ? VOID : BOOL;
    const parameters = [
      new Variable(kind === "rewriter" ? "tokens" : handle, subject),
      new Variable("context", CONTEXT),
    ];
    const parts = [this.#types.of(returns), ...parameters.map((it) => declared(this.#types.of(it.type), it.name))];
    return this.#routine(
      this.#instance(kind, path.join("."), [], [], () => parts),
      parameters,
      returns,
    );
  }

  /** `partsOf` gives the type of the result, and then the parameters that follow the state. */
  #instance(
    kind: ExternSignature["kind"],
    wish: string,
    varyingTypes: readonly Type[],
    args: readonly Type[],
    partsOf: (varying: readonly string[]) => string[],
  ): string {
    const types = this.#types;
    const { names } = types;
    const base = this.#baseOf(kind, wish);
    const { instances } = remembered(this.functions, base, () => ({
      name: base,
      kind: kind === "lexerAction" && wish.endsWith(".afterToken") ? "afterToken" : kind,
      isGeneric: args.length > 0,
      // A check may gain uses at more types.
      each: args.length > 0 || kind === "check" ? names.macro("each", names.bare(base)) : null,
      instances: new Map(),
      head(name, varying) {
        const [result = "", ...parameters] = partsOf(varying);
        return `${declared(result, name)}(${[`${names.fixed("ParseState")} *state`, ...parameters].join(", ")})`;
      },
    }));
    const varying = varyingTypes.map((it) => types.of(it));
    const suffix = CASES.snake(args.map((it) => types.wordsFor(it)).join("And"));
    const spell = (): Prototype => ({ name: args.length > 0 ? names.fresh(`${base}_of_${suffix}`) : base, varying });
    return remembered(instances, varying.join(), spell).name;
  }

  /** C has no overloads, so one that is a check and a predicate too has two names. */
  #baseOf(kind: string, wish: string): string {
    return remembered(this.#bases, `${kind} ${wish}`, () => this.#types.names.function(wish));
  }

  #routine(name: string, parameters: readonly Variable[], returns: Type): Routine {
    const routine = new Routine(name, returns);
    routine.parameters = parameters;
    return this.#types.names.named(routine, name);
  }
}

/** It is a function without parameters all the same, since it may have to allocate. */
function isConstant({ signature }: Extern): boolean {
  return signature.kind === "value" && (signature.type.kind !== "function" || signature.generic !== undefined);
}
