import { type Analysis, entryRules, textOf } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { declareFunction, NamePool, type TopLevel, wordsOf } from "@tbnf/typescript";
import { block, type Code, indent, indexAccess, lineComment, quote, when } from "@tbnf/typescript/syntax";
import { exprsWithin, fieldsWithin, type RuntimeExpr } from "../runtime/exprs.ts";
import { numberOfRule, type RuntimeGrammar, type RuntimeRule, ruleAt, type ValuePattern } from "../runtime/grammar.ts";
import { OPERAND_ROLE } from "../runtime/joiner.ts";
import { type Candidate, type Goal, Goals, type PrintArm } from "../runtime/print/goals.ts";
import { Spellings } from "../runtime/print/spellings.ts";
import { type Dispatch, dispatchOf, passingOf, type Way } from "./dispatch.ts";
import { declareEquality } from "./equality.ts";
import { type FastPathHost, GIVE_UP, writeArms } from "./fast-path-arms.ts";
import { RecordingJoiner } from "./recording-joiner.ts";

/** Each rule in a field has a case for each node that it can lead to, which is too much code for the largest grammars. */
const MOST_CASES = 2000;
/** Large grammars would get megabytes of functions. */
const MOST_TESTS_OVER_TOKENS = 3000;
/** A count that stores nothing gets a statement for each of its pieces. */
const LONGEST_FILLER = 200;

/**
 * Functions that write a grammar's usual values directly, and an object `fastPath` for the printer. They give the same
 * text as the general method, or give up.
 */
export function declareFastPath(grammar: RuntimeGrammar, analysis: Analysis): TopLevel[] {
  if (grammar.lexer && !(grammar.rules.every(buildsPlainNodes) && testsIn(grammar) <= MOST_TESTS_OVER_TOKENS))
    return [];
  const goals = new Goals(grammar);
  if (hasLongFiller(goals)) return [];
  const writer = new FastPathWriter(goals, analysis);
  const entries = entryRules(analysis.grammar).map(({ name }) => numberOfRule(grammar, name));
  const cases = entries.flatMap((rule) => [
    `case ${rule}:`,
    `  return ${writer.dispatcherOf(goals.of(rule))}(value, out);`,
  ]);
  const functions = writer.declarations();
  if (!functions) return [];
  const write = block("write(rule, value, out)", block("switch (rule)", [...cases, "default:", "  return false;"]));
  const fastPath = ["const fastPath: FastPath = {", ...indent([...write.slice(0, -1), "},", "isEqual,"]), "};"];
  return [...functions, declareEquality(writer.goals), fastPath.join("\n")];
}

/** Over tokens, other values come from actions. Those need lists taken apart and brackets put in by precedence. */
function buildsPlainNodes({ patterns }: RuntimeRule): boolean {
  const isPlain = (pattern: ValuePattern): boolean =>
    pattern.kind === "object" && pattern.tag !== null && pattern.fields.every(([, { kind }]) => kind === "slot");
  return patterns.every(isPlain);
}

function hasLongFiller({ grammar, costs }: Goals): boolean {
  const counts = exprsWithin(grammar.rules.flatMap(({ arms }) => arms)).filter(
    (it) => it.kind === "repeat" && it.min > 1,
  );
  return counts.some((it) => costs.of(it) > LONGEST_FILLER && fieldsWithin([it]).length === 0);
}

/** Each option of a rule may test each of its fields, and over tokens every keyword with a name is a field. */
function testsIn({ rules }: RuntimeGrammar): number {
  return rules.reduce((sum, { arms }) => sum + fieldsWithin(arms).length ** 2, 0);
}

class FastPathWriter {
  readonly goals: Goals;
  readonly #analysis: Analysis;
  readonly spellings: Spellings;
  readonly #names = new NamePool(["writeValue"]);
  readonly #dispatchers = new Map<Goal, string>();
  /** By pattern, and then by the dispatchers that they call. */
  readonly #writers = new Map<ValuePattern, Map<string, string>>();
  readonly #statements: TopLevel[] = [];

  constructor(goals: Goals, analysis: Analysis) {
    this.goals = goals;
    this.#analysis = analysis;
    this.spellings = new Spellings(goals.grammar, goals.costs);
  }

  dispatcherOf(goal: Goal): string {
    return remembered(this.#dispatchers, goal, () => {
      const { name, part, level } = ruleAt(this.goals.grammar, goal.rule);
      const place = `${part === "level" ? `Level${level}` : ""}${goal.before ? `Before${goal.before.level}` : ""}`;
      return this.#names.fresh(`as${wordsOf(name)}${place}Value`);
    });
  }

  declarations(): TopLevel[] | null {
    let caseCount = 0;
    for (const [goal, name] of this.#dispatchers) {
      const cases = [...this.goals.candidatesOf(goal).keys()].flatMap((sort): [string, Code][] => {
        const code = this.#dispatch(dispatchOf(this.goals, goal, sort));
        return code.length > 0 ? [[sort, code]] : [];
      });
      const rule = ruleAt(this.goals.grammar, goal.rule);
      // Most values only pass through a level.
      const passing = rule.level > 0 ? this.#dispatch(passingOf(this.goals, goal)) : [GIVE_UP];
      const own = cases.filter(([, code]) => `${code}` !== `${passing}`);
      caseCount += own.length;
      if (caseCount > MOST_CASES) return null;
      const [only, second] = own;
      const isText = only?.[0] === "<string>" && only[1].some((line) => line.startsWith("out.put(value"));
      const tags = own.filter(([sort]) => !sort.startsWith("<"));
      const subject = tags.length === own.length ? "isRecord(value) ? value.$type : null" : "sortOfValue(value)";
      const labelled = own.flatMap(([sort, code], at) => [
        `case ${quote(sort)}:`,
        ...(`${code}` === `${own[at + 1]?.[1]}` ? [] : indent(code)),
      ]);
      const all = block(`switch (${subject})`, [...labelled, "default:", ...indent(passing)]);
      this.#declare(name, [], !only ? passing : isText && !second ? only[1] : all);
    }
    return this.#statements;
  }

  #dispatch({ signed, otherwise }: Dispatch): Code {
    const tests = signed.flatMap((candidate) => {
      const { key = "", texts = [] } = candidate.arm.signs ?? {};
      const sign = indexAccess("value", key);
      const equals = [...texts].map((text) =>
        typeof text === "string" ? `${sign} === ${quote(text)}` : `(${sign} ?? null) === null`,
      );
      return when(`isRecord(value) && (${equals.join(" || ")})`, this.#route(candidate));
    });
    return [...tests, ...(otherwise ? this.#route(otherwise) : [GIVE_UP])];
  }

  #route({ route, goal, arm }: Way): Code {
    const free = (
      out: RecordingJoiner,
      { rule, states }: Candidate["route"][number],
      from: number,
      to?: number,
    ): void => {
      for (const { expr } of states.slice(from, to)) if (expr) this.spellings.writeUsual(expr, rule.skips, out);
    };
    const closing = RecordingJoiner.record((out) => {
      for (const hop of route.toReversed()) free(out, hop, hop.states.indexOf(hop.hole) + 1);
    });
    return RecordingJoiner.record((out) => {
      const isBareText = arm?.rule.yields === "text" && arm.pattern.kind === "slot";
      if (isBareText) out.write(...when('typeof value !== "string"', [GIVE_UP]));
      for (const hop of route) {
        out.enter(hop.rule);
        free(out, hop, 0, hop.states.indexOf(hop.hole));
        if (hop.rule.skips) out.gap();
      }
      if (arm) out.enter(arm.rule);
      if (isBareText && arm.rule.skips) out.gap();
      if (isBareText) out.write(`out.put(value, ${OPERAND_ROLE});`, ...closing, "return true;");
      else {
        const call = `${arm ? this.#writerOf(goal, arm) : this.dispatcherOf(goal)}(value, out)`;
        out.write(
          ...(closing.length > 0 ? [...when(`!${call}`, [GIVE_UP]), ...closing, "return true;"] : [`return ${call};`]),
        );
      }
    });
  }

  #writerOf(goal: Goal, { rule, pattern }: PrintArm): string {
    const { goals, spellings } = this;
    const followed = this.#followedCallsOf(goal, pattern);
    const writers = remembered(this.#writers, pattern, () => new Map<string, string>());
    const key = [...followed.values()].map((inner) => this.dispatcherOf(inner)).join();
    const known = writers.get(key);
    if (known) return known;
    const name = this.#names.fresh(`write${wordsOf(rule.name)}Arms`);
    writers.set(key, name);
    const arms =
      rule.yields === "text"
        ? [{ kind: "field", slot: 0, body: { kind: "end" }, wrapper: null } as const]
        : rule.arms.filter((_, at) => (rule.patterns[at] ?? rule.patterns[0]) === pattern);
    const source = this.#analysis.grammar.rules[goal.rule];
    const dispatcherOf: FastPathHost["dispatcherOf"] = (call) =>
      this.dispatcherOf(followed.get(call) ?? goals.of(call.rule));
    this.#declare(
      name,
      lineComment((source && textOf(source.span)) || rule.name),
      writeArms(rule, pattern, arms, { goals, spellings, dispatcherOf }),
    );
    return name;
  }

  /** The goals of the calls, in the arms with this pattern, that an operator of a table follows. */
  #followedCallsOf(goal: Goal, pattern: ValuePattern): Map<RuntimeExpr, Goal> {
    const followed = new Map<RuntimeExpr, Goal>();
    for (const arm of this.goals.armsOf(goal.rule)) {
      for (const state of arm.pattern === pattern ? arm.puts : []) {
        const inner = state.slot >= 0 ? this.goals.within(goal, arm, state) : null;
        if (state.expr && inner?.before) followed.set(state.expr, inner);
      }
    }
    return followed;
  }

  #declare(name: string, comment: Code, body: Code): void {
    const code = body.join("\n").replace(/"(?:[^"\\]|\\.)*"/g, "");
    const parameter = (it: string): string => (new RegExp(`(?<![.$\\w])${it}\\b`).test(code) ? it : `_${it}`);
    const parameters = { [parameter("value")]: "unknown", [parameter("out")]: "Joiner" };
    this.#statements.push(declareFunction({ comment, name, parameters, returns: "boolean", body }));
  }
}
