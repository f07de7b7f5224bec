import { type Analysis, entryRules, findRule, textOf } from "@tbnf/core";
import { declareFunction, NamePool, type TopLevel, wordsOf } from "@tbnf/typescript";
import { block, type Code, indent, lineComment, quote, when } from "@tbnf/typescript/syntax";
import { exprsWithin, fieldsWithin } from "../runtime/exprs.ts";
import { numberOfRule, type RuntimeGrammar, type RuntimeRule, ruleAt, type ValuePattern } from "../runtime/grammar.ts";
import { OPERAND_ROLE } from "../runtime/joiner.ts";
import { type Candidate, Goals } from "../runtime/print/goals.ts";
import { Spellings } from "../runtime/print/spellings.ts";
import { declareEquality } from "./equality.ts";
import { type FastPathHost, writeArms } from "./fast-path-arms.ts";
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
  // What an operand may be depends on the operator after it, which only the general method follows.
  if (grammar.rules.some(({ table }) => table >= 0)) return [];
  const goals = new Goals(grammar);
  if (hasLongFiller(goals)) return [];
  const writer = new FastPathWriter(goals, analysis);
  const entries = entryRules(analysis.grammar).map(({ name }) => numberOfRule(grammar, name));
  const cases = entries.flatMap((rule) => [`case ${rule}:`, `  return ${writer.dispatcherOf(rule)}(value, out);`]);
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

class FastPathWriter implements FastPathHost {
  readonly goals: Goals;
  readonly #analysis: Analysis;
  readonly spellings: Spellings;
  readonly #names = new NamePool(["writeValue"]);
  readonly #dispatchers = new Map<number, string>();
  readonly #writers = new Map<ValuePattern, string>();
  readonly #statements: TopLevel[] = [];

  constructor(goals: Goals, analysis: Analysis) {
    this.goals = goals;
    this.#analysis = analysis;
    this.spellings = new Spellings(goals.grammar, goals.costs);
  }

  dispatcherOf(rule: number): string {
    const name =
      this.#dispatchers.get(rule) ?? this.#names.fresh(`as${wordsOf(ruleAt(this.goals.grammar, rule).name)}Value`);
    this.#dispatchers.set(rule, name);
    return name;
  }

  declarations(): TopLevel[] | null {
    let caseCount = 0;
    for (const [rule, name] of this.#dispatchers) {
      const sorts = [...this.goals.candidatesOf(this.goals.of(rule))];
      caseCount += sorts.length;
      if (caseCount > MOST_CASES) return null;
      const cases = sorts.flatMap(([sort, [best]]): [string, Code][] =>
        best && !best.arm.isOpaque ? [[sort, this.#route(best)]] : [],
      );
      const [only, second] = cases;
      const isText = only?.[0] === "<string>" && only[1].some((line) => line.startsWith("out.put(value"));
      const tags = cases.filter(([sort]) => !sort.startsWith("<"));
      const subject = tags.length === cases.length ? "isRecord(value) ? value.$type : null" : "sortOfValue(value)";
      const labelled = cases.flatMap(([sort, code]) => [`case ${quote(sort)}:`, ...indent(code)]);
      const body =
        isText && !second ? only[1] : block(`switch (${subject})`, [...labelled, "default:", "  return false;"]);
      this.#declare(name, [], body);
    }
    return this.#statements;
  }

  #route({ route, arm }: Candidate): Code {
    const { rule, pattern } = arm;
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
      const isBareText = rule.yields === "text" && pattern.kind === "slot";
      if (isBareText) out.write(...when('typeof value !== "string"', ["return false;"]));
      for (const hop of route) {
        out.enter(hop.rule);
        free(out, hop, 0, hop.states.indexOf(hop.hole));
        if (hop.rule.skips) out.gap();
      }
      out.enter(rule);
      if (isBareText && rule.skips) out.gap();
      if (isBareText) out.write(`out.put(value, ${OPERAND_ROLE});`, ...closing, "return true;");
      else {
        const call = `${this.#writerOf(rule, pattern)}(value, out)`;
        out.write(
          ...(closing.length > 0
            ? [...when(`!${call}`, ["return false;"]), ...closing, "return true;"]
            : [`return ${call};`]),
        );
      }
    });
  }

  #writerOf(rule: RuntimeRule, pattern: ValuePattern): string {
    const known = this.#writers.get(pattern);
    if (known) return known;
    const name = this.#names.fresh(`write${wordsOf(rule.name)}Arms`);
    this.#writers.set(pattern, name);
    const arms =
      rule.yields === "text"
        ? [{ kind: "field", slot: 0, body: { kind: "end" }, wrapper: null } as const]
        : rule.arms.filter((_, at) => (rule.patterns[at] ?? rule.patterns[0]) === pattern);
    const source = findRule(this.#analysis.grammar, rule.name);
    this.#declare(
      name,
      lineComment((source && textOf(source.span)) || rule.name),
      writeArms(rule, pattern, arms, this),
    );
    return name;
  }

  #declare(name: string, comment: Code, body: Code): void {
    const code = body.join("\n").replace(/"(?:[^"\\]|\\.)*"/g, "");
    const parameter = (it: string): string => (new RegExp(`(?<![.$\\w])${it}\\b`).test(code) ? it : `_${it}`);
    const parameters = { [parameter("value")]: "unknown", [parameter("out")]: "Joiner" };
    this.#statements.push(declareFunction({ comment, name, parameters, returns: "boolean", body }));
  }
}
