import type { Reporter } from "../../diagnostics.ts";
import type { Expr, ExprOf } from "../../model/expr.ts";
import { makeRule, type Rule } from "../../model/grammar.ts";
import { spanOf } from "../../model/source.ts";
import { choiceOf, sequenceOf, withSuffix } from "../combinators.ts";
import { literalText } from "./characters.ts";
import { storeDistinguishingLiterals } from "./distinguishing-literals.ts";
import { type EmbeddedCode, isBlank } from "./embedded-code.ts";
import type * as Syntax from "./parser.generated.ts";
import { type Definition, valueOfOption } from "./units.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** The field of a token that has no name of its own: `.`, `~X`, or one of a long list. */
const ANY_TOKEN_FIELD = "token";
/** A list of keywords with a field for each would make nodes of hundreds of nulls. */
const MOST_TOKEN_FIELDS = 16;

export interface ParserScope {
  readonly report: Reporter;
  readonly code: EmbeddedCode;
  readonly vocabulary: Vocabulary;
}

interface Label {
  readonly name: string;
  readonly collects: boolean;
}

export function lowerParserRule({ file, syntax, doc }: Definition, { report, code, vocabulary }: ParserScope): Rule {
  code.skipAround(syntax, file);

  function lowerChoice({ alternatives, position }: Syntax.Choice, label: Label | null, isOutermost: boolean): Expr {
    const loneTokens = alternatives.map(loneTokenOf);
    const isLongList = loneTokens.filter((atom) => atom?.$type === "TokenReference").length > MOST_TOKEN_FIELDS;
    const shared = label ?? (isLongList ? { name: ANY_TOKEN_FIELD, collects: false } : null);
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
      label ?? { name: name === "position" ? "position_" : name, collects: false };
    switch (atom.$type) {
      case "Block":
        code.skipClauses(atom.clauses, file);
        return lowerChoice(atom.body, label, false);
      case "RuleReference":
        if (atom.arguments) code.skip(`the arguments to ${atom.name.value} are`, spanOf(file, atom.arguments));
        return stored({ kind: "call", rule: atom.name.value, args: [], span }, orNamed(atom.name.value));
      case "TokenReference":
        return atom.name.value === "EOF"
          ? { kind: "end", span }
          : stored(token(kindsOf(atom), false), orNamed(atom.name.value));
      case "Wildcard":
        return stored(token([], true), orNamed(ANY_TOKEN_FIELD));
      case "Not":
        return stored(token(kindsOf(atom.body), true), orNamed(ANY_TOKEN_FIELD));
      case "Text":
      case "Range":
      case "CharSet":
        return stored(token(kindsOf(atom), false), label);
    }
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

  return makeRule(syntax.name.value, storeDistinguishingLiterals(lowerChoice(syntax.body, null, true)), {
    span: spanOf(file, syntax),
    nameSpan: spanOf(file, syntax.name),
    doc,
    exported: true,
    allowsLeftRecursion: true,
    armsHavePrecedence: true,
  });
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
