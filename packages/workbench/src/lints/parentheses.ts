import {
  type AntlrSyntax as Antlr,
  type Document,
  type EbnfSyntax as Ebnf,
  isTokenName,
  type SourceFile,
  spanOf,
  type TbnfSyntax as Tbnf,
  type TreeNode,
} from "@tbnf/core";
import { replacing, type TextEdit } from "../syntax/edits.ts";
import { findNodes } from "../syntax/trees.ts";
import { quote, type Warning } from "./warning.ts";

// Of doubled parentheses only the inner pair is reported, so that all the fixes can be applied together.

/** Parentheses without which the rule matches the same and has the same type. */
export function uselessParentheses(document: Document): Warning[] {
  const { file } = document;
  return uselessGroupsOf(document).map((group) => {
    const span = spanOf(file, group);
    return {
      code: "useless-parentheses",
      span,
      message: `the parentheses of ${quote({ span })} change nothing`,
      hint: "`tbnf check --fix` removes them",
      fix: { title: "remove the parentheses", edits: removingBrackets(file, group) },
    };
  });
}

function uselessGroupsOf(document: Document): TreeNode[] {
  switch (document.notation) {
    case "ebnf":
      return document.root.items.flatMap((item) => (item.$type === "Rule" ? inEbnfRule(item) : []));
    case "tbnf":
      return findNodes<Tbnf.Pattern>(document.root, "Pattern").flatMap(inTbnfPattern);
    case "antlr":
      return document.root.items.flatMap((item) => (item.$type === "Rule" ? inAntlrRule(item, document.file) : []));
  }
}

/** The most that may stand in a group's place without parentheses. */
type Room = "primary" | "part" | "sequence" | "choice";

function inEbnfRule({ body }: Ebnf.Rule): TreeNode[] {
  if (body?.$type !== "OperatorTable") return body?.arms.flatMap(inEbnfArm) ?? [];
  // An operator's own parts decide which operators it gives way to, and whether a ~ reaches its operand.
  const arms = body.levels.flatMap(({ operators }) => operators).flatMap((operator) => operator.body.arms);
  return arms.flatMap(({ parts }) => inEbnfParts(parts, "part", false));
}

function inEbnfArm({ sequence, action }: Ebnf.Arm): TreeNode[] {
  // Slots count the parts of the arm.
  const hasSlots = action?.$type === "Code" ? /\$\d/.test(action.text) : findNodes({ action }, "Slot").length > 0;
  return inEbnfParts(sequence.parts, hasSlots ? "part" : action ? "sequence" : "choice", false);
}

function inEbnfParts(parts: readonly Ebnf.Part[], room: Room, isStored: boolean): TreeNode[] {
  return parts.flatMap((part) => inEbnfPart(part, room === "choice" && parts.length > 1 ? "sequence" : room, isStored));
}

function inEbnfChoice({ arms }: Ebnf.Choice, isStored: boolean): TreeNode[] {
  // A field stores the arms of a choice one by one, so nesting them has a meaning there.
  const room = isStored && arms.length > 1 ? "sequence" : "choice";
  return arms.flatMap(({ parts }) => inEbnfParts(parts, room, isStored));
}

function inEbnfPart(part: Ebnf.Part, room: Room, isStored: boolean): TreeNode[] {
  switch (part.$type) {
    case "Field":
      return inEbnfPart(part.body, "primary", true);
    case "Lookahead":
    case "Labelled":
      return inEbnfPart(part.body, "part", isStored);
    case "Call": {
      const plain = part.args.flatMap(({ arms }) => arms).filter((arm) => findNodes(arm, "Include").length === 0);
      return plain.flatMap(({ parts }) => inEbnfParts(parts, "part", true));
    }
    case "Repeat": {
      if (!part.separator) return inEbnfChoice(part.body, isStored);
      // Here they show how far the item and the separator go.
      const arms = [...part.body.arms, ...part.separator.arms];
      return arms.flatMap(({ parts }) => inEbnfParts(parts, "part", isStored));
    }
    case "Optional":
    case "Text":
    case "Skip":
    case "Layout":
      return inEbnfChoice(part.body, isStored);
    case "Group": {
      const size = sizeOfGroup(part);
      return [...(size && fits(size, room) ? [part] : []), ...inEbnfChoice(part.body, isStored)];
    }
    case "Cut":
    case "Test":
    case "Include":
    case "Range":
    case "Literal":
    case "Pattern":
    case "Property":
    case "End":
    case "Same":
      return [];
  }
}

/** Null for a group that must stay. */
function sizeOfGroup({ body: { arms } }: Ebnf.Group): Room | null {
  const parts = arms.flatMap((arm) => arm.parts);
  const [only, second] = parts;
  if (!only || (arms.length === 1 && !second && only.$type === "Group")) return null;
  // Without them it may read as an arm between two slashes.
  if (only.$type === "Pattern" && !second && /^\s.*\s$/.test(only.source)) return null;
  // A ~ reaches to the end of its sequence, so like a choice it can have nothing beside it.
  if (arms.length > 1 || parts.some(({ $type }) => $type === "Cut")) return "choice";
  if (second || only.$type === "Labelled") return "sequence";
  return ["Field", "Lookahead", "Test", "Include"].includes(only.$type) ? "part" : "primary";
}

function fits(size: Room, room: Room): boolean {
  const order: readonly Room[] = ["primary", "part", "sequence", "choice"];
  return order.indexOf(size) <= order.indexOf(room);
}

function inTbnfPattern({ arms }: Tbnf.Pattern): TreeNode[] {
  return arms.flatMap(({ parts }) =>
    parts.flatMap(({ body, operators }) => {
      const group = body.$type === "Negation" ? body.body : body;
      if (group.$type !== "PatternGroup") return [];
      const [only, second] = group.body.arms.flatMap((arm) => arm.parts);
      const isBare = only && !second && only.operators.length === 0;
      if (isBare && only.body.$type === "PatternGroup") return [];
      const room = operators.length > 0 || group !== body ? "primary" : parts.length > 1 ? "sequence" : "choice";
      const size =
        group.body.arms.length > 1 ? "choice" : isBare && only.body.$type !== "Negation" ? "primary" : "part";
      return fits(size, room) ? [group] : [];
    }),
  );
}

/** The fields of a longer list of tokens are merged, so joining two lists can change a type. */
const MOST_JOINED_ARMS = 16;

function inAntlrRule(rule: Antlr.Rule, file: SourceFile): TreeNode[] {
  const isLexical = isTokenName(rule.name.value);
  const isRecursive = findNodes<Antlr.RuleReference>(rule, "RuleReference").some(
    ({ name }) => name.value === rule.name.value,
  );
  const choices = findNodes<Antlr.Choice>(rule, "Choice");
  const isLong = choices.flatMap(({ alternatives }) => alternatives).length > MOST_JOINED_ARMS;

  function roomOf(part: Antlr.Part, alternative: Antlr.Alternative, choice: Antlr.Choice): Room | null {
    const { elements, label, options, commands } = alternative;
    if (part.suffix || part.label || part.atom.$type === "Not") return "primary";
    // To ANTLR a recursive call at the edge of an arm means precedence, and one in parentheses does not.
    const isAtEdge = choice === rule.body && (part === elements[0] || part === elements.at(-1));
    if (isRecursive && isAtEdge && findNodes<Antlr.Name>(part, "Name").some(({ value }) => value === rule.name.value)) {
      return null;
    }
    if (elements.length > 1 || label || options || commands.length > 0) return "sequence";
    if (isLexical || choice.alternatives.length === 1) return "choice";
    return isLong ? null : findNodes(choice, "Text").length > 0 ? "sequence" : "choice";
  }

  return choices.flatMap((choice) =>
    choice.alternatives.flatMap((alternative) =>
      alternative.elements.flatMap((part) => {
        if (part.$type !== "Part") return [];
        const block = part.atom.$type === "Not" ? part.atom.body : part.atom;
        const size = block.$type === "Block" ? sizeOfBlock(block, file) : null;
        const room = size && roomOf(part, alternative, choice);
        return size && room && fits(size, room) ? [block] : [];
      }),
    ),
  );
}

/** Null for a block that must stay. Parentheses around `~a` and `'a'..'z'` show what a suffix applies to. */
function sizeOfBlock({ body, position }: Antlr.Block, { text }: SourceFile): Room | null {
  const { alternatives } = body;
  const [only, second] = alternatives.flatMap(({ elements }) => elements);
  const hasHeading = text.slice(position.start, body.position.start).includes(":");
  const hasExtras = hasHeading || alternatives.some(({ options }) => options !== null);
  if (!only || hasExtras) return null;
  if (alternatives.length > 1) return "choice";
  if (second || only.$type !== "Part" || only.suffix || only.label) return "sequence";
  if (only.atom.$type === "Block") return null;
  return only.atom.$type === "Not" || only.atom.$type === "Range" ? "part" : "primary";
}

/** Takes the spaces inside each bracket with it, or its line if it has one to itself, and lets no words run together. */
function removingBrackets(file: SourceFile, { position: { start, end } }: TreeNode): TextEdit[] {
  const { text } = file;
  const inside = text.slice(start + 1, end - 1);
  const lead = /^\s*(?=[^\s#/])|^[ \t]*/.exec(inside)?.[0] ?? "";
  const content = inside.trimEnd();
  const lastLine = content.slice(Math.max(content.lastIndexOf("\n"), content.lastIndexOf("\r")) + 1);
  const mayEndInComment = /#|\/\//.test(lastLine) && /[\r\n]/.test(inside.slice(content.length));
  const trail = mayEndInComment ? 0 : inside.length - content.length;
  const before = /[^\s()[{|:=~!&<,]/.test(text[start - 1] ?? "") ? " " : "";
  const after = /[^\s)\]};,|?*+>^]/.test(text[end] ?? "") ? " " : "";
  return [
    replacing({ file, start, end: start + 1 + lead.length }, before),
    replacing({ file, start: end - 1 - trail, end }, after),
  ];
}
