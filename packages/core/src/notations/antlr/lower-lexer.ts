import { reportDuplicateRule } from "../../checks/duplicate-rules.ts";
import { didYouMean, type Reporter } from "../../diagnostics.ts";
import { ANY_CHAR, type CharSet, codePointsOf, complement, union } from "../../model/char-set.ts";
import { choiceOf, sequenceOf, withSuffix } from "../../model/combinators.ts";
import type { LexerExpr } from "../../model/expr.ts";
import {
  DEFAULT_CHANNEL,
  END_KIND_NAME,
  HIDDEN_CHANNEL,
  type LexerCommand,
  type LexerRule,
} from "../../model/lexer.ts";
import { effectOf } from "../../model/lexer-commands.ts";
import { type Span, spanOf } from "../../model/source.ts";
import { charSetOf, literalText, rangeOf } from "./characters.ts";
import { type EmbeddedCode, isBlank } from "./embedded-code.ts";
import type * as Syntax from "./parser.generated.ts";
import { type Definition, optionOf, valueOfOption } from "./units.ts";

export interface LexerScope {
  readonly report: Reporter;
  readonly code: EmbeddedCode;
  /** The first of each name. */
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly modes: readonly string[];
  /** In the order of their numbers. */
  readonly channels: readonly string[];
  /** The kinds that `type` may name. */
  readonly kinds: ReadonlySet<string>;
  /** The same, in the order of their numbers. */
  numberedKinds(): readonly string[];
  readonly ignoreCase: boolean;
}

export function lowerLexerRule(definition: Definition, scope: LexerScope): LexerRule {
  const { file, syntax, doc, mode } = definition;
  const { report, code, definitions } = scope;
  const name = syntax.name.value;
  const option = optionOf(syntax.clauses, "caseInsensitive");
  const ignoreCase = option ? valueOfOption(option) === "true" : scope.ignoreCase;
  const first = definitions.get(name);
  if (first && first !== definition) {
    reportDuplicateRule(name, spanOf(file, syntax.name), spanOf(first.file, first.syntax.name), report);
  }
  code.skipAround(syntax, file, false);

  function lowerAlternative(alternative: Syntax.Alternative, isOutermost: boolean): LexerExpr {
    const { elements, commands, label } = alternative;
    if (label)
      report.error("misplaced-label", spanOf(file, label), "only the alternatives of a parser rule have labels");
    if (commands[0] && !isOutermost) {
      report.error(
        "misplaced-command",
        spanOf(file, commands[0]),
        "a command must end an alternative of the whole rule",
      );
    }
    return sequenceOf(elements.flatMap(lowerElement), spanOf(file, alternative));
  }

  function lowerElement(element: Syntax.Element): LexerExpr[] {
    if (element.$type === "Part")
      return [withSuffix(lowerAtom(element.atom), element.suffix, element.lazy === null, spanOf(file, element))];
    if (element.question) return [code.predicate("lexer predicate", element, file)];
    if (isBlank(element.code)) return [];
    return [{ ...code.predicate("lexer action", element, file), isAction: true }];
  }

  function lowerAtom(atom: Syntax.Atom): LexerExpr {
    const span = spanOf(file, atom);
    switch (atom.$type) {
      case "Block":
        return choiceOf(
          atom.body.alternatives.map((it) => lowerAlternative(it, false)),
          span,
        );
      case "Text":
        return { kind: "literal", text: literalText(atom.literal, file, report), ignoreCase, span };
      case "Not":
      case "Range":
      case "CharSet":
      case "Wildcard":
        return { kind: "chars", set: setOf(atom, definition), label: file.text.slice(span.start, span.end), span };
      case "TokenReference":
      case "RuleReference":
        if (atom.name.value === "EOF") return { kind: "end", span };
        resolve(atom.name.value, span);
        return { kind: "call", rule: atom.name.value, args: [], span };
    }
  }

  function resolve(target: string, span: Span): Definition | undefined {
    const found = definitions.get(target);
    if (found) return found;
    const message = `unknown lexer rule ${target}${didYouMean(target, definitions.keys())}`;
    report.error(
      "unknown-rule",
      span,
      message,
      "a lexer rule can use only lexer rules, whose names start with a capital",
    );
    return undefined;
  }

  /** Of the rules that a set names. Null while one is being worked out, so that one that leads to itself is refused. */
  const namedSets = new Map<Definition, CharSet | null>();

  /** The characters of an atom that must match exactly one. */
  function setOf(atom: Syntax.Atom, owner: Definition): CharSet {
    const span = spanOf(owner.file, atom);
    const refuse = (): CharSet => {
      report.error("not-a-set", span, "only single characters can be negated or end a range");
      return [];
    };
    const single = (literal: Syntax.Literal): number | undefined => {
      const codes = codePointsOf(literalText(literal, owner.file, report));
      return codes.length === 1 ? codes[0] : undefined;
    };
    const ofChoice = ({ alternatives }: Syntax.Choice, within: Definition): CharSet =>
      union(
        alternatives.map(({ elements: [only, second] }) =>
          only?.$type === "Part" && !only.suffix && !second ? setOf(only.atom, within) : refuse(),
        ),
      );
    switch (atom.$type) {
      case "Wildcard":
        return ANY_CHAR;
      case "Not":
        return complement(setOf(atom.body, owner));
      case "CharSet":
        return charSetOf(atom, owner.file, ignoreCase, report);
      case "Text": {
        const only = single(atom.literal);
        return only === undefined ? refuse() : rangeOf(only, only, ignoreCase, span, report);
      }
      case "Range": {
        const [from, to] = [single(atom.first), single(atom.last)];
        return from === undefined || to === undefined ? refuse() : rangeOf(from, to, ignoreCase, span, report);
      }
      case "Block":
        return ofChoice(atom.body, owner);
      case "TokenReference":
      case "RuleReference": {
        const target = atom.name.value === "EOF" ? undefined : resolve(atom.name.value, span);
        if (!target) return [];
        if (!namedSets.has(target)) namedSets.set(target, null).set(target, ofChoice(target.syntax.body, target));
        return namedSets.get(target) ?? refuse();
      }
    }
  }

  const { alternatives } = syntax.body;
  const span = spanOf(file, syntax.body);
  const commands = alternatives.map((it) => it.commands.flatMap((command) => lowerCommand(command, definition, scope)));
  const hasCommands = commands.some((list) => list.length > 0);
  const arms = alternatives.map((alternative) => lowerAlternative(alternative, true));
  // Commands go by arm, so the arms of a lone block must not pass for the rule's own.
  const isLoneBlock = hasCommands && arms.length === 1 && arms[0]?.kind === "choice";
  return {
    name,
    span: spanOf(file, syntax),
    nameSpan: spanOf(file, syntax.name),
    doc,
    body: isLoneBlock ? { kind: "sequence", items: arms, span } : choiceOf(arms, span),
    isFragment: syntax.modifiers.includes("fragment"),
    isIgnored: commands
      .map(effectOf)
      .every(({ outcome, channel }) => outcome === "skip" || channel !== DEFAULT_CHANNEL),
    mode,
    ...(hasCommands && { commands }),
  };
}

const COMMANDS = ["skip", "more", "popMode", "type", "channel", "mode", "pushMode"] as const;

function lowerCommand(syntax: Syntax.Command, { file }: Definition, scope: LexerScope): LexerCommand[] {
  const { report, modes, kinds } = scope;
  const span = spanOf(file, syntax);
  const refuse = (message: string): LexerCommand[] => {
    report.error("bad-command", span, message);
    return [];
  };
  const kind = COMMANDS.find((known) => known === syntax.name.value.replace(/^./, (first) => first.toLowerCase()));
  if (!kind) return refuse(`unknown lexer command ${syntax.name.value}${didYouMean(syntax.name.value, COMMANDS)}`);
  if (kind === "skip" || kind === "more" || kind === "popMode") {
    return syntax.argument ? refuse(`${kind} takes no argument`) : [{ kind, span }];
  }
  if (!syntax.argument) return refuse(`${kind} needs an argument in parentheses`);
  const written = syntax.argument.value;
  const isNumber = /^\d+$/.test(written);
  if (kind === "type") {
    if (written === "EOF") return [{ kind, name: END_KIND_NAME, span }];
    const numbered = isNumber ? scope.numberedKinds()[Number(written) - 1] : undefined;
    if (numbered !== undefined) return [{ kind, name: numbered, span }];
    return kinds.has(written)
      ? [{ kind, name: written, span }]
      : refuse(`unknown token ${written}${didYouMean(written, kinds)}`);
  }
  const names = kind === "channel" ? [DEFAULT_CHANNEL, HIDDEN_CHANNEL, ...scope.channels] : modes;
  const name = isNumber ? (names[Number(written)] ?? written) : written;
  if (names.includes(name) || (isNumber && kind === "channel")) return [{ kind, name, span }];
  return refuse(`unknown ${kind === "channel" ? kind : "mode"} ${name}${didYouMean(name, names)}`);
}
