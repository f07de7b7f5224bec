import * as tree from "@tbnf/codegen";
import { BOOL } from "@tbnf/codegen";
import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import {
  assign,
  bind,
  call,
  compare,
  declare,
  evaluate,
  expression,
  guard,
  jump,
  member,
  not,
  operator,
  primitive,
  read,
  returning,
  when,
} from "../ir/build.ts";
import { type Expression, type Place, Routine, type Statement, Variable } from "../ir/ir.ts";
import { INT, type Type, VOID, vectorOf } from "../ir/types.ts";
import type { EngineReader } from "../reader/engine-reader.ts";
import type { Heights } from "./heights.ts";

/** The operations that are methods of the engine under another name. */
const METHODS: Partial<Record<tree.Operation, string>> = {
  addMark: "add",
  nextArm: "arm",
  nextToken: "token",
  nextText: "text",
  skipTokens: "skip",
  positionFrom: "position",
};

/** One function that is being lowered. */
export interface Frame {
  readonly locals: Map<tree.Variable, Variable>;
  /** What it passes to the routines that count their depth. */
  readonly depth: Expression;
}

/** Lowers the routines of the code tree. Their operations become primitives, or calls of the engine. */
export class Rules {
  /** For each left-recursive rule over tokens, the values of its nodes that wait for their place. */
  readonly corners: Map<tree.Routine, Variable> = new Map();
  readonly #code: tree.ParserCode;
  readonly #engine: EngineReader;
  readonly #heights: Heights;
  readonly #routines = new Map<tree.Routine, Routine>();
  readonly #chains = new Map<tree.Routine, Routine>();
  readonly #state = new Map<tree.Variable, Variable>();
  readonly #expectations: ReadonlyMap<readonly string[], number>;
  /** Those that can reach a recursive one. */
  readonly #counting: ReadonlySet<tree.Routine>;

  constructor(code: tree.ParserCode, engine: EngineReader, heights: Heights) {
    this.#heights = heights;
    this.#code = code;
    this.#engine = engine;
    this.#expectations = new Map(code.expectations.map((labels, index) => [labels, index + 1]));
    const callers = new Map<tree.Routine, tree.Routine[]>();
    for (const routine of code.recursive.size > 0 ? code.routines : [])
      for (const it of tree.expressionsWithin(routine.body))
        if (it.kind === "routine") remembered(callers, it.routine, () => []).push(routine);
    this.#counting = reachableFrom(code.recursive, (routine) => callers.get(routine) ?? []);
  }

  /** In the grammar's order. */
  get routines(): Routine[] {
    return this.#code.routines.flatMap((it) => [this.#routines.get(it) ?? [], this.#chains.get(it) ?? []].flat());
  }

  call(source: tree.Routine, args: readonly Expression[], depth: Expression): Expression {
    return call(this.#routineOf(source), ...args, ...(this.#counting.has(source) ? [depth] : []));
  }

  typeOf(type: tree.CodeType): Type {
    switch (type.kind) {
      case "list":
        return type.item === tree.INT ? vectorOf(INT) : { kind: "list", item: this.typeOf(type.item) };
      case "tuple":
        return { kind: "tuple", items: type.items.map((it) => this.typeOf(it)) };
      case "support": {
        const { name, value } = type;
        const isTargets = name === "CheckResult" || name === "ExternResult" || name === "RuleResult";
        return isTargets ? { kind: "support", name, value } : this.#engine.typeNamed(name);
      }
      case "void":
        return VOID;
      default:
        return type === tree.INT ? INT : type;
    }
  }

  stateOf(source: tree.Variable): Variable {
    if (source.storage === "support") return this.#engine.variable(source.name);
    return remembered(this.#state, source, () => {
      const variable = new Variable(source.name, this.typeOf(source.type), "state");
      variable.initial = source.initial && this.#value(source.initial, { locals: new Map(), depth: expression(0) });
      return variable;
    });
  }

  body(source: readonly tree.Statement[], frame: Frame): Statement[] {
    return source.flatMap((statement) => this.#statement(statement, frame));
  }

  #routineOf(source: tree.Routine): Routine {
    return remembered(this.#routines, source, () => {
      const routine = new Routine(source.name, this.typeOf(source.returns));
      const [depth, isRecursive] = [new Variable("depth", INT), this.#code.recursive.has(source)];
      const frame = { locals: new Map(), depth: isRecursive ? operator("+", INT, depth, 1) : read(depth) };
      const own = source.parameters.map((it) => this.#variableOf(it, frame));
      routine.comment = source.comment;
      routine.isOfGrammar = true;
      routine.parameters = this.#counting.has(source) ? [...own, depth] : own;
      this.#engine.later(() => {
        const check = isRecursive ? [this.#checkDepth(read(depth), "haltTooDeep", own[0] ?? depth)] : [];
        const checkHeight = (): Statement => this.#checkDepth(expression(0), "haltTooDeep", own[0] ?? depth);
        routine.body = [
          ...check,
          ...this.#heights.counted(this.body(source.body, frame), routine.returns, checkHeight),
        ];
      });
      return routine;
    });
  }

  #checkDepth(depth: Expression, halt: string, place: Variable | Expression): Statement {
    const engine = this.#engine;
    return when(guard("limit", [depth, engine.value("maxDepth")]), [evaluate(call(engine.routine(halt), place))]);
  }

  /** Reads a left-recursive rule, whose nodes the engine has `readChainNode` build from the inside out. */
  #chainOf(reader: tree.Routine): Routine {
    return remembered(this.#chains, reader, () => {
      const [type, name] = [this.typeOf(reader.returns), reader.name.replace(/^read /, "")];
      const readNodes = this.#engine.routine("readChainNodes");
      const routine = new Routine(`readChain ${name}`, type);
      routine.isOfGrammar = true;
      routine.parameters = readNodes.parameters.map((it) => new Variable(it.name, it.type));
      routine.body = this.#heights.scoped([
        evaluate(call(readNodes, ...routine.parameters)),
        returning(primitive("pop", type, this.cornersOf(reader))),
      ]);
      return routine;
    });
  }

  /** Counts a node of a left-recursive rule over tokens. */
  chainLevel(reader: tree.Routine, tokens: Expression): Statement[] {
    const round = this.body(reader.body, { locals: new Map(), depth: expression(0) });
    return this.#heights.level(this.typeOf(reader.returns), round, () =>
      this.#checkDepth(expression(0), "haltAtToken", tokens),
    );
  }

  cornersOf(reader: tree.Routine): Variable {
    return remembered(this.corners, reader, () => {
      const type: Type = { kind: "list", item: this.typeOf(reader.returns) };
      const variable = new Variable(reader.name.replace(/^read /, "cornersOf "), type, "state");
      variable.initial = { kind: "build", type, operands: [] };
      return variable;
    });
  }

  #variableOf(source: tree.Variable, { locals }: Frame): Variable {
    if (source.storage === "state" || source.storage === "support") return this.stateOf(source);
    return remembered(locals, source, () => new Variable(source.name, this.typeOf(source.type)));
  }

  #statement(source: tree.Statement, frame: Frame): Statement[] {
    const value = (it: tree.Expression): Expression => this.#value(it, frame);
    switch (source.kind) {
      case "declare":
        return [declare(this.#variableOf(source.variable, frame), source.value && value(source.value))];
      case "assign":
        return [assign(this.#variableOf(source.variable, frame), value(source.value))];
      case "setField": {
        const stored = value(source.value);
        const place: Place = { kind: "field", name: source.name, type: stored.type, operands: [value(source.object)] };
        return [assign(place, stored)];
      }
      case "evaluate":
        return [evaluate(value(source.value))];
      case "return":
        return isOperation(source.value, "named") ? this.#named(source.value, frame) : [returning(value(source.value))];
      case "break":
      case "continue":
        return [source];
      case "if": {
        // Where TypeScript goes on without recursion, the other targets have come to their limit.
        const [first] = source.body;
        const tokens = first?.kind === "return" && isOperation(first.value, "readDeep") && first.value.operands[0];
        const [depth] = source.test.operands;
        if (tokens && depth) return [this.#checkDepth(value(depth), "haltAtToken", value(tokens))];
        return [when(value(source.test), this.body(source.body, frame))];
      }
      case "switch": {
        const cases = source.cases.map(({ numbers, body }) => ({ numbers, body: this.body(body, frame) }));
        return [{ kind: "switch", subject: value(source.subject), cases }];
      }
      case "block":
        return [{ kind: "block", label: source.label, body: this.body(source.body, frame) }];
      case "loop": {
        const { label, head } = source;
        const body = this.body(source.body, frame);
        if (head.kind === "forever") return [{ kind: "loop", label, head, body }];
        if (head.kind === "scan") {
          const test = compare(this.#variableOf(head.offset, frame), "<", primitive("inputLength", INT));
          return [{ kind: "loop", label, head: { kind: "while", test }, body }];
        }
        const test = value(head.test);
        if (head.kind === "while") return [{ kind: "loop", label, head: { kind: "while", test }, body }];
        return [
          { kind: "loop", label, head: { kind: "forever" }, body: [...body, when(not(test), [jump("break", label)])] },
        ];
      }
    }
  }

  #named({ operands }: tree.Expression, frame: Frame): Statement[] {
    const args = operands.slice(0, -1).map((it) => this.#value(it, frame));
    const rule = operands.at(-1);
    if (rule?.kind !== "routine") throw new Error("only a routine can be named");
    const out: Statement[] = [];
    const outer = bind("outer", call(this.#engine.routine("enterNamed"), ...args), out);
    const result = bind("named", this.call(rule.routine, args.slice(0, 1), frame.depth), out);
    return [...out, assign(this.#engine.variable("listenFrom"), outer), returning(result)];
  }

  #value(source: tree.Expression, frame: Frame): Expression {
    const type = this.typeOf(source.type);
    const all = (): Expression[] =>
      source.operands.filter((it) => it.kind !== "routine").map((it) => this.#value(it, frame));
    const routine = source.operands.find((it) => it.kind === "routine")?.routine;
    switch (source.kind) {
      case "variable":
        return read(this.#variableOf(source.variable, frame));
      case "expectation":
        return expression(this.#expectations.get(source.labels) ?? 0);
      case "call":
        return routine ? this.call(routine, all(), frame.depth) : { kind: "apply", type, operands: all() };
      case "operation":
        if (source.operation === "readChain" && routine) return call(this.#chainOf(routine), ...all());
        return this.#operation(source.operation, type, all());
      case "lambda": {
        const parameters = source.parameters.map((it) => this.#variableOf(it, frame));
        return { ...source, type, parameters, body: this.body(source.body, frame), operands: [] };
      }
      case "routine":
      case "snippet":
        throw new Error(`a ${source.kind} cannot be a value here`);
      default:
        return { ...source, type, operands: all() };
    }
  }

  /** Any that is not listed is the engine's function of that name, or a method of its first operand. */
  #operation(name: tree.Operation, type: Type, operands: readonly Expression[]): Expression {
    const engine = this.#engine;
    const [subject] = operands;
    const owner = subject?.type.kind === "object" ? subject.type.class : null;
    switch (name) {
      case "appended":
      case "push":
      case "truncate":
      case "length":
      case "itemAt":
      case "noMatch":
      case "failed":
      case "noResult":
      case "input":
      case "inputLength":
      case "unitAt":
      case "unitInScan":
      case "pointAt":
      case "startsWith":
      case "slice":
      case "isRejection":
      case "checkFailed":
      case "externFailed":
        return primitive(name, type, ...operands);
      case "succeeded":
        return not(primitive("failed", BOOL, ...operands));
      case "isPastDescent":
        return guard("descent", operands);
      case "silent":
        return engine.value("SILENT");
      case "context":
        return engine.value("context");
      case "widthOf":
        return call(engine.routine("widthOfPoint"), ...operands);
      case "newMemo":
        return call(engine.classes.maker(engine.classes.named("Memo")), primitive("inputLength", INT));
    }
    const field = owner?.fields.find((it) => it.name === (name === "tokenIndex" ? "index" : name));
    if (subject && field) return member(subject, field);
    const method = METHODS[name] ?? name;
    const isMethod = owner && engine.classes.findMethod(owner, method);
    return call(isMethod ? engine.classes.method(owner, method) : engine.routine(name), ...operands);
  }
}

function isOperation(value: tree.Expression, name: tree.Operation): boolean {
  return value.kind === "operation" && value.operation === name;
}
