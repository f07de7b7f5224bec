import type { Reporter } from "../../diagnostics.ts";
import type { SourceFile } from "../../model/source.ts";
import { childNodesOf, type TreeNode } from "../../syntax/document.ts";
import { CHOICE_HINT, UNCLOSED_CODE } from "./hints.ts";
import type * as Syntax from "./parser.generated.ts";

const QUOTED = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const ITEM = String.raw`[\s(\[{!&]*(?:(?:\w+|@):[(\[{]*)?(?:i?(?:${QUOTED})|(?<name>\p{ID_Continue}+))`;
/** The start of an arm, and an arm of a single literal or name. */
const [ARM_START, WHOLE_ARM] = [new RegExp(`^${ITEM}`, "u"), new RegExp(`^(?![([])${ITEM}$`, "u")];
const STRINGS_AND_COMMENTS = new RegExp(String.raw`${QUOTED}|\`(?:\\[\s\S]|[^\`\\])*\`|//.*|/\*[\s\S]*?\*/`, "g");

/** Reports the patterns and code that only parse because a later mark happens to close them. False if there are any. */
export function checkDelimiters(root: Syntax.File, file: SourceFile, report: Reporter): boolean {
  if (!/\/|%\{/.test(file.text)) return true;
  const rules = root.items.filter((item) => item.$type === "Rule");
  const names = new Set(rules.flatMap(({ name, parameters }) => [name, ...parameters]).map(({ value }) => value));
  const hasImports = root.items.some(({ $type }) => $type === "Import");
  const isRule = (name: string): boolean =>
    names.has(name) || name === "char" || (hasImports && /^\p{Lu}\p{Ll}/u.test(name));
  let isSound = true;

  function refuse({ position: { start } }: TreeNode, length: number, message: string, hint: string): void {
    report.error("syntax", { file, start, end: start + length }, message, hint);
    isSound = false;
  }

  const pending = childNodesOf(root);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = childNodesOf(node);
    for (const child of children) pending.push(child);
    if (isNode<Syntax.Code>(node, "Code") && runsIntoOtherCode(node))
      refuse(node, 2, UNCLOSED_CODE.message, UNCLOSED_CODE.hint);
    if (!isNode<Syntax.Sequence>(node, "Sequence")) continue;
    const slashed = node.parts.find(
      (part, at, parts) => part.$type === "Pattern" && isArm(part, parts[at - 1], parts[at + 1], isRule),
    );
    if (slashed)
      refuse(
        slashed,
        1,
        "this / starts a pattern, and not another arm",
        `${CHOICE_HINT}; if you mean a pattern, put it in parentheses`,
      );
  }
  return isSound;
}

function isNode<Node extends TreeNode>(node: TreeNode, $type: Node["$type"]): node is Node {
  return node.$type === $type;
}

function runsIntoOtherCode({ text }: Syntax.Code): boolean {
  return text.includes("%{") && /(?:=>|->|[&!;])\s*%\{/.test(text.replace(STRINGS_AND_COMMENTS, '""'));
}

/** Whether the pattern is the middle of `a / b / c` or `a/b/c`. */
function isArm(
  { source, flags, position }: Syntax.Pattern,
  before: TreeNode | undefined,
  after: TreeNode | undefined,
  isRule: (name: string) => boolean,
): boolean {
  if (!before || (!after && flags === "")) return false;
  const isSpaced = /^\s.*\s$/.test(source) && flags === "";
  const isJoined = before.position.end === position.start && (flags !== "" || after?.position.start === position.end);
  const match = isSpaced ? ARM_START.exec(source) : isJoined ? WHOLE_ARM.exec(source) : null;
  const name = match?.groups?.name;
  return match !== null && (name === undefined || isRule(name) || isRule(flags));
}
