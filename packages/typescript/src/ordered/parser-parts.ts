import {
  getRule,
  getShape,
  leastFixedPoint,
  type Mode,
  type Plan,
  type PrecedenceTable,
  type Procedure,
  type Rule,
  SizeBudget,
} from "@tbnf/core";
import type { ModuleContext } from "../context.ts";
import { NamePool } from "../module/names.ts";
import { wordsOf } from "../type-names.ts";
import { CharTests } from "./char-tests.ts";
import { effect, type Flow } from "./flow.ts";

/** The names that parsing functions use, which their locals must not hide. */
const SHARED_NAMES =
  `input units end pos listenFrom missedAt depthReached contentFrom contentTo memo context externs FAIL SILENT
  skippedFrom skippedTo ahead appended miss noteMiss missExtern externMisses named skip skipFurther unitAt pointAt widthAt spanOf run traced tracer traceDepth checkedEnd recalled noAttempt EXPECTED`.split(
    /\s+/,
  );

export interface StateVariable {
  readonly type: string;
  /** Its value between parses. */
  readonly idle: string;
  /** Its value when a pass over the input starts, if that is not `idle`. */
  readonly fresh?: string;
}

/** What the functions of one parser share. */
export class ParserParts {
  readonly context: ModuleContext;
  readonly plan: Plan;
  readonly names: NamePool = new NamePool(SHARED_NAMES);
  readonly tests: CharTests = new CharTests(this.names);
  /** Module variables that only some grammars need. */
  readonly state: Map<string, StateVariable> = new Map();
  callsUserFunctions = false;
  /** The rule whose code is being written. */
  current: Rule;
  readonly #budget = new SizeBudget();
  readonly #groups = new Map<string, number>();
  readonly #ruleNames = new Map<string, string>();
  readonly #inhabited: ReadonlySet<string>;
  readonly #bareLevels: ReadonlyMap<string, Procedure>;
  #memoKeys = 0;

  constructor(context: ModuleContext, plan: Plan) {
    this.context = context;
    this.plan = plan;
    this.current = getRule(context.analysis.grammar, context.analysis.grammar.start);
    this.#inhabited = inhabitedRules(context);
    this.#bareLevels = new Map(plan.procedures.filter(onlyClimbs).map((it) => [it.rule.name, it]));
    for (const { rule, mode } of plan.procedures) this.functionOf(rule.name, mode);
  }

  functionOf(rule: string, mode: Mode): string {
    return this.nameFor(mode === "value" ? "parse" : "match", rule);
  }

  /** Code that runs the rule at `pos`. A level that only climbs is not worth a frame of its own. */
  callOf(rule: string, mode: Mode): string {
    const level = mode === "value" ? this.#bareLevels.get(rule) : undefined;
    return level?.precedence ? this.climbFrom(level.rule, level.precedence) : `${this.functionOf(rule, mode)}(pos)`;
  }

  climberOf({ levels }: PrecedenceTable): string {
    return this.nameFor("climb", levels[0]?.rule.name ?? "");
  }

  /** One function serves all levels, so its type is the loosest's. The level that it stops at tells the narrower one. */
  climbFrom(rule: Rule, precedence: PrecedenceTable): string {
    const level = precedence.levels.findIndex((it) => it.rule === rule);
    return `${this.climberOf(precedence)}(pos, ${level})${level > 0 ? ` as ${this.resultType(rule.name)}` : ""}`;
  }

  /** One name for each purpose and rule, such as `parseValue`. */
  nameFor(purpose: string, rule: string): string {
    const words = wordsOf(rule);
    const name =
      this.#ruleNames.get(`${purpose} ${rule}`) ??
      this.names.fresh(purpose + words.charAt(0).toUpperCase() + words.slice(1));
    this.#ruleNames.set(`${purpose} ${rule}`, name);
    return name;
  }

  resultType(rule: string): string {
    const type = this.context.types.ofRule(rule);
    return `${type.includes("=>") ? `(${type})` : type} | Failed`;
  }

  /** Declares `name` as the result of a call to a parsing function, which is a value of `rule` unless that is null. */
  invoke(name: string, call: string, rule: string | null): Flow {
    // Where a rule has no values, TypeScript would widen what is left, FAIL, to any symbol.
    const type = rule !== null && !this.#inhabited.has(rule) ? `: ${this.resultType(rule)}` : "";
    return effect(`const ${name}${type} = ${call};`);
  }

  /** Whether `result`, of a call to `rule`, is a failure. */
  failed(result: string, rule: string): string {
    // Where a rule has no values, a comparison would narrow FAIL itself to `never` for the rest of the function.
    return this.#inhabited.has(rule) ? `${result} === FAIL` : `typeof ${result} === "symbol"`;
  }

  /** The number by which a failure names these expectations. */
  groupOf(labels: readonly string[]): number {
    const key = JSON.stringify([...new Set(labels)].sort());
    const group = this.#groups.get(key) ?? this.#groups.size;
    if (group === this.#groups.size) this.#groups.set(this.counted(key), group);
    return group;
  }

  /** For code of which there can be far more than there is grammar. */
  counted(code: string): string {
    this.#budget.spend(code.length, this.current);
    return code;
  }

  get groups(): string[][] {
    return Array.from(this.#groups.keys(), (key): string[] => JSON.parse(key));
  }

  newMemoKey(): number {
    this.state.set("memo", { type: "Memo", idle: "new Memo(0)", fresh: "new Memo(text.length)" });
    return this.#memoKeys++;
  }

  /** Notes a user's function that receives the `context` option, and lets it say what type that has. */
  takeContext(reader: "CheckContext" | "ExternContext", path: readonly string[]): void {
    this.callsUserFunctions = true;
    this.context.externs.requireContext(`${reader}<typeof externs.${path.join(".")}>`);
  }

  isTrimmed(rule: Rule, mode: Mode): boolean {
    const isTrimmed = mode === "value" && this.plan.trimmed.has(rule);
    if (isTrimmed)
      for (const name of ["contentFrom", "contentTo"]) this.state.set(name, { type: "number", idle: "-1" });
    return isTrimmed;
  }
}

function onlyClimbs({ rule, precedence, label, remembers, skipsOnEntry }: Procedure): boolean {
  const isWrapped = label !== null || remembers !== "nothing" || skipsOnEntry || rule.checks.length > 0;
  return precedence !== null && precedence.levels.length > 1 && !isWrapped;
}

/** The rules whose type is not `never`. */
function inhabitedRules({ analysis, types }: ModuleContext): Set<string> {
  const aliased = (rule: string): string[] => {
    const shape = getShape(analysis, rule);
    const members = shape.kind === "alias" && shape.slot.arity === "one" ? shape.slot.members : [];
    return members.every((member) => member.kind === "rule") ? members.map((member) => member.rule) : [];
  };
  return leastFixedPoint(analysis.shapes.keys(), aliased, (rule, known) =>
    aliased(rule).length > 0 ? aliased(rule).some((it) => known.has(it)) : types.ofRule(rule) !== "never",
  );
}
