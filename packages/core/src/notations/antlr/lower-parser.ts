import type { Reporter } from "../../diagnostics.ts";
import { choiceOf, sequenceOf, withSuffix } from "../../model/combinators.ts";
import type { Expr, ExprOf } from "../../model/expr.ts";
import { flatItemsOf } from "../../model/flatten.ts";
import { makeRule, type Rule } from "../../model/grammar.ts";
import { spanOf } from "../../model/source.ts";
import { armsOf, mapChildren } from "../../model/traverse.ts";
import { literalText } from "./characters.ts";
import { storeDistinguishingLiterals } from "./distinguishing-literals.ts";
import { atomsOf } from "./elements.ts";
import { type EmbeddedCode, isBlank } from "./embedded-code.ts";
import { implicitFieldsOf } from "./implicit-fields.ts";
import type * as Syntax from "./parser.generated.ts";
import type { RuleArguments } from "./rule-arguments.ts";
import { type Definition, valueOfOption } from "./units.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** A list of keywords with a field for each would make nodes of hundreds of nulls. */
const MOST_TOKEN_FIELDS = 16;

export interface ParserScope {
  readonly report: Reporter;
  readonly code: EmbeddedCode;
  readonly vocabulary: Vocabulary;
  readonly args: RuleArguments;
}

interface Label {
  readonly name: string;
  readonly collects: boolean;
}

export function lowerParserRule({ file, syntax, doc }: Definition, scope: ParserScope): Rule {
  const { report, code, vocabulary, args } = scope;
  code.skipAround(syntax, file, args.areNeededBy(syntax.name.value));
  const fieldsOf = implicitFieldsOf(syntax.body);
  /** Of the node whose alternative is being lowered. */
  let fields = fieldsOf(null);

  function lowerChoice({ alternatives, position }: Syntax.Choice, label: Label | null, isOutermost: boolean): Expr {
    const loneTokens = alternatives.map(loneTokenOf);
    const isLongList = loneTokens.filter((atom) => atom?.$type === "TokenReference").length > MOST_TOKEN_FIELDS;
    const shared = label ?? (isLongList ? { name: fields.token, collects: false } : null);
    // Neighbouring tokens that are stored alike become one set.
    const runs: (Syntax.Alternative | Syntax.Atom[])[] = [];
    alternatives.forEach((alternative, at) => {
      const [atom, run] = [loneTokens[at], runs.at(-1)];
      if (!atom || (!shared && atom.$type !== "Text")) runs.push(alternative);
      else if (Array.isArray(run)) run.push(atom);
      else runs.push([atom]);
    });
    const arms = runs.map((run) => {
      if (!Array.isArray(run)) return lowerAlternative(run, label, isOutermost);
      const span = { file, start: run[0]?.position.start ?? 0, end: run.at(-1)?.position.end ?? 0 };
      return stored({ kind: "token", kinds: run.flatMap(kindsOf), negated: false, span }, shared);
    });
    return choiceOf(arms, { file, ...position });
  }

  function lowerAlternative(alternative: Syntax.Alternative, label: Label | null, isOutermost: boolean): Expr {
    const { options, elements, commands } = alternative;
    const span = spanOf(file, alternative);
    if (commands[0]) report.error("misplaced-command", spanOf(file, commands[0]), "only lexer rules have commands");
    if (alternative.label && !isOutermost) {
      report.error(
        "misplaced-label",
        spanOf(file, alternative.label),
        "only an alternative of the whole rule can have a label",
      );
    }
    if (isOutermost) fields = fieldsOf(alternative.label?.value ?? null);
    const body = sequenceOf(
      elements.flatMap((element) => lowerElement(element, label)),
      span,
    );
    const rightAssociative = (options?.options ?? []).some(
      (option) => option.name.parts[0]?.value === "assoc" && valueOfOption(option) === "right",
    );
    const isPlain = !isOutermost || (!alternative.label && !rightAssociative);
    return isPlain ? body : { kind: "arm", body, label: alternative.label?.value ?? null, rightAssociative, span };
  }

  function lowerElement(element: Syntax.Element, outer: Label | null): Expr[] {
    const span = spanOf(file, element);
    if (element.$type === "Part") {
      const label = element.label ? { name: element.label.value, collects: element.assignment === "+=" } : outer;
      return [withSuffix(lowerAtom(element.atom, label), element.suffix, element.lazy === null, span)];
    }
    if (element.question) return [code.predicate("predicate", element, file)];
    if (!isBlank(element.code)) code.skip(`an action in ${syntax.name.value} is`, span);
    return [];
  }

  function lowerAtom(atom: Syntax.Atom, label: Label | null): Expr {
    const span = spanOf(file, atom);
    const token = (kinds: readonly string[], negated: boolean): ExprOf<"token"> => ({
      kind: "token",
      kinds,
      negated,
      span,
    });
    const orNamed = (name: string): Label =>
      label ?? { name: name === "position" ? fields.position : name, collects: false };
    switch (atom.$type) {
      case "Block":
        code.skipClauses(atom.clauses, file);
        return lowerChoice(atom.body, label, false);
      case "RuleReference":
        return stored(lowerCall(atom), orNamed(atom.name.value));
      case "TokenReference":
        return atom.name.value === "EOF"
          ? { kind: "end", span }
          : stored(token(kindsOf(atom), false), orNamed(atom.name.value));
      case "Wildcard":
        return stored(token([], true), orNamed(fields.token));
      case "Not":
        return stored(token(kindsOf(atom.body), true), orNamed(fields.token));
      case "Text":
      case "Range":
      case "CharSet":
        return stored(token(kindsOf(atom), false), label);
    }
  }

  function lowerCall(atom: Syntax.RuleReference): ExprOf<"call"> {
    const rule = atom.name.value;
    const { known, unknown } = args.passedBy(atom, syntax.name.value);
    const span = spanOf(file, atom);
    const listSpan = spanOf(file, atom.arguments ?? atom);
    if (atom.arguments && !args.areNeededBy(rule)) code.skip(`the arguments to ${rule} are`, listSpan);
    for (const name of unknown) {
      const message = `predicates do not get the argument ${name} of ${rule} from here`;
      report.warning("skipped-code", listSpan, message, "pass a constant, or a parameter as it is");
    }
    return { kind: "call", rule, args: [], ...(known.length > 0 && { passes: known }), span };
  }

  function kindsOf(atom: Syntax.Atom): string[] {
    const span = spanOf(file, atom);
    if (atom.$type === "Text") return [vocabulary.ofLiteral(literalText(atom.literal, file, report), span)];
    if (atom.$type === "TokenReference")
      return atom.name.value === "EOF" ? [] : [vocabulary.ofName(atom.name.value, span)];
    const members = atom.$type === "Block" ? atom.body.alternatives.map(loneAtomOf) : [null];
    if (members.every((member) => member !== null)) return members.flatMap(kindsOf);
    if (atom.$type === "Range" || atom.$type === "CharSet") {
      report.error(
        "misplaced-characters",
        span,
        "a parser rule matches tokens, not characters",
        "move this to a lexer rule",
      );
    } else report.error("not-a-set", span, "only single tokens can be negated");
    return [];
  }

  const body = storeDistinguishingLiterals(lowerChoice(syntax.body, null, true));
  return makeRule(syntax.name.value, withGroupedOperands(body, syntax), {
    span: spanOf(file, syntax),
    nameSpan: spanOf(file, syntax.name),
    doc,
    exported: true,
    allowsLeftRecursion: true,
    armsHavePrecedence: true,
  });
}

/**
 * ANTLR gives no precedence to an operand in parentheses, as in `e ('*' e)`: it is any `e`. A choice of one arm keeps such
 * a call from being taken for the last item of its alternative.
 */
function withGroupedOperands(body: Expr, { name, body: { alternatives } }: Syntax.Rule): Expr {
  const grouped = new Set(
    alternatives.flatMap(({ elements }) => {
      const last = elements.findLast((element) => element.$type === "Part");
      return last?.atom.$type === "Block" ? atomsOf(last.atom.body).map(({ position }) => position.start) : [];
    }),
  );
  const isSelf = (item: Expr | undefined): boolean => item?.kind === "call" && item.rule === name.value;
  const arms = armsOf(body).map((arm) => flatItemsOf(arm).filter(({ kind }) => kind !== "predicate"));
  if (!arms.some(([first]) => isSelf(first))) return body;
  const operands = new Set(
    arms.flatMap((items) => items.slice(1).slice(-1)).filter((it) => isSelf(it) && grouped.has(it.span.start)),
  );
  const group = (expr: Expr): Expr =>
    expr.kind === "field" && operands.has(expr.body)
      ? { kind: "choice", arms: [expr], span: expr.span }
      : mapChildren(expr, group);
  return operands.size > 0 ? group(body) : body;
}

function stored(body: Expr, label: Label | null): Expr {
  return label ? { kind: "field", ...label, body, span: body.span } : body;
}

function loneAtomOf({ elements: [only, second], label, commands }: Syntax.Alternative): Syntax.Atom | null {
  const isLone = only?.$type === "Part" && !second && !only.suffix && !only.label && !label && commands.length === 0;
  return isLone ? only.atom : null;
}

function loneTokenOf(alternative: Syntax.Alternative): Syntax.Text | Syntax.TokenReference | null {
  const atom = loneAtomOf(alternative);
  return atom?.$type === "Text" || (atom?.$type === "TokenReference" && atom.name.value !== "EOF") ? atom : null;
}
