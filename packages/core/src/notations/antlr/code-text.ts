// The little that can be read from code without knowing its language.

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;
const TRUTHS: ReadonlyMap<string, boolean> = new Map([
  ...["true", "True", "1"].map((word) => [word, true] as const),
  ...["false", "False", "0"].map((word) => [word, false] as const),
]);

export function withoutComments(code: string): string {
  const stringOrComment = new RegExp(String.raw`(${STRING.source})|//[^\n]*|/\*.*?\*/`, "gs");
  return code.replace(stringOrComment, (_, kept: string | undefined) => kept ?? " ").trim();
}

/** The code with `_` for each character that is within quotes or brackets. The outermost of those stay. */
export function outlineOf(code: string, opening = "([{", closing = ")]}"): string {
  let depth = 0;
  return code
    .replace(STRING, (text) => `"${"_".repeat(text.length - 2)}"`)
    .replace(/./gs, (char) => {
      if (opening.includes(char)) return depth++ === 0 ? char : "_";
      if (depth > 0 && closing.includes(char)) return --depth === 0 ? char : "_";
      return depth === 0 ? char : "_";
    });
}

/** A condition as an operand under some number of `!` or `not`, with no comments and no parentheses around it. */
export function conditionOf(code: string): { operand: string; isNegated: boolean } {
  let operand = withoutComments(code).replace(/\s+/g, " ");
  let isNegated = false;
  for (;;) {
    const outline = outlineOf(operand);
    // Only a name, a call or a group can be all that the negation applies to: `!a && b` is no negation.
    const negation = /^(?:! ?|not\b ?)(?=(?:! ?)*(?:[\w$.]|::|->| ?\(_*\)|\[_*\])+$)/.exec(outline);
    if (negation) [operand, isNegated] = [operand.slice(negation[0].length), !isNegated];
    else if (/^\(_*\)$/.test(outline)) operand = operand.slice(1, -1).trim();
    else return { operand, isNegated };
  }
}

/** Null unless the condition is a constant. */
export function truthOf(code: string): boolean | null {
  const { operand, isNegated } = conditionOf(code);
  const truth = TRUTHS.get(operand);
  return truth === undefined ? null : truth !== isNegated;
}
