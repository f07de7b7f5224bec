import { descendantsOf, type Expr, type ExprOf, itemsOf, spell } from "@tbnf/core";
import { bare, hasOwnName, literalOfKind } from "../shared/expressions.ts";
import { spellCode, spellPrecedence, spellTest } from "../shared/spelling.ts";
import {
  BRANCH_WIDTH,
  box,
  type Canvas,
  captioned,
  choice,
  columns,
  type Figure,
  loop,
  NOTHING,
  optional,
  sequence,
  widest,
} from "./figures.ts";
import { element } from "./markup.ts";
import { describeBounds, type Repetition, repetitionOf } from "./repetitions.ts";

const ROOM = 860;
const MARGIN = 10;
const TERMINUS = 16;
const TALLEST_CHOICE = 14;
/** A field of one box, or of another field, needs no frame to show how far it goes. */
const UNFRAMED: readonly Expr["kind"][] = ["call", "token", "literal", "chars", "pattern", "same", "field"];
const MARGINS: Record<ExprOf<"layout">["margin"], string> = {
  indented: "indented block",
  aligned: "starts a line at the margin",
  free: "without a margin",
};

/** `call` and `token` give the address of a name's own diagram, if it has one. */
export interface Links {
  call(name: string): string | null;
  token(kind: string): string | null;
  /** The one text that a named token has, which says more than the name. */
  spelling(kind: string): string | null;
}

export interface Diagram {
  readonly width: number;
  readonly height: number;
  /** SVG elements, from the origin. */
  readonly markup: string;
}

export function drawRule(body: Expr, links: Links): Diagram {
  const figure = figureOf(body, links, ROOM);
  const canvas: Canvas = { tracks: [], shapes: [] };
  const [left, y] = [MARGIN + TERMINUS, MARGIN + figure.up];
  const right = left + figure.width;
  figure.draw(canvas, left, y);
  canvas.tracks.push(`M${MARGIN} ${y}H${left}M${right} ${y + figure.drop}h${TERMINUS}`);
  const markup = [
    element("path", { class: "track", d: canvas.tracks.join("") }),
    element("circle", { class: "terminus", cx: MARGIN, cy: y, r: 4 }),
    element("circle", { class: "terminus", cx: right + TERMINUS, cy: y + figure.drop, r: 4 }),
    ...canvas.shapes,
  ];
  return { width: right + TERMINUS + MARGIN, height: y + figure.down + MARGIN, markup: markup.join("\n") };
}

/** The expression within whatever has no figure: actions, labels, and fields whose names say nothing. */
function shown(expr: Expr): Expr {
  const isHidden =
    expr.kind === "field" ? !hasOwnName(expr) : expr.kind === "arm" ? !expr.operator : expr.kind === "action";
  return isHidden && "body" in expr ? shown(expr.body) : expr;
}

/** The items of a sequence and of those within it. What follows a `~` is one item. */
function partsOf(whole: Expr): Expr[] {
  const expr = shown(whole);
  if (expr.kind === "literal" && expr.text === "") return [];
  if (expr.kind !== "sequence" || repetitionOf(expr)) return [expr];
  const parts: Expr[] = [];
  for (const part of expr.items.flatMap(partsOf)) {
    const last = parts.at(-1);
    if (last?.kind === "commit" && last.label === null && part.kind === "commit" && part.label === null) {
      const items = [...partsOf(last.body), part.body];
      parts.splice(-1, 1, { ...last, body: { kind: "sequence", items, span: expr.span } });
    } else parts.push(part);
  }
  return parts;
}

function figureOf(whole: Expr, links: Links, room: number): Figure {
  const [expr, ...more] = partsOf(whole);
  if (!expr) return NOTHING;
  const inner = (part: Expr): Figure => figureOf(part, links, room - BRANCH_WIDTH);
  const lazily = (figure: Figure, greedy: boolean): Figure =>
    greedy ? figure : captioned("as few as possible", figure, false);
  const repeated = (repetition: Repetition | null): Figure | null =>
    repetition && repeating(repetition, (part) => figureOf(part, links, room - 2 * BRANCH_WIDTH));
  if (more.length > 0) return sequence(sequenceItems([expr, ...more], inner), room);
  switch (expr.kind) {
    case "literal":
      return expr.ignoreCase ? captioned("any case", literal(expr.text), false) : literal(expr.text);
    case "chars":
      return box(["char", "_", "."].includes(expr.label) ? "any character" : expr.label, "special");
    case "token":
      return tokens(expr, links, room);
    case "end":
      return box("end of input", "special");
    case "call": {
      const args = expr.args.map((arg) => spell(bare(arg))).join(", ");
      return box(args ? `${expr.rule}<${args}>` : expr.rule, "rule", links.call(expr.rule));
    }
    case "include":
      return box(expr.rule, "rule", links.call(expr.rule));
    case "sequence":
    case "count":
      return repeated(repetitionOf(expr)) ?? NOTHING;
    case "choice": {
      // An empty arm is drawn as a bypass, unless that would hide that a later arm comes after it.
      const last = expr.arms.at(-1);
      const isOptional = expr.arms.length > 1 && last !== undefined && partsOf(last).length === 0;
      if (!isOptional) return alternatives(expr.arms.map(inner), room);
      return optional(inner({ ...expr, arms: expr.arms.slice(0, -1) }));
    }
    case "optional":
      return repeated(repetitionOf(expr)) ?? lazily(optional(inner(expr.body)), expr.greedy);
    case "repeat":
      return lazily(repeated(repetitionOf(expr)) ?? NOTHING, expr.greedy);
    case "lookahead":
      return captioned(expr.negated ? "unless next is" : "if next is", inner(expr.body), true);
    case "field":
      return captioned(expr.name, inner(expr.body), needsFrame(expr.body));
    case "action":
    case "remember":
      return figureOf(expr.body, links, room);
    case "arm":
      return captioned(`${expr.label}: ${spellPrecedence(expr)}`, inner(expr.body), true);
    case "pattern":
      return box(expr.label, "special");
    case "commit":
      return captioned(expr.label === null ? "must follow" : `or error: ${expr.label}`, inner(expr.body), true);
    case "layout": {
      const [item = expr.body] = itemsOf(expr.body);
      const body = expr.margin === "indented" ? loop(inner(item), box("new line", "special")) : inner(expr.body);
      return captioned(MARGINS[expr.margin], body, true);
    }
    case "skipping":
      return captioned(`whitespace is ${expr.rule}`, inner(expr.body), true);
    case "same":
      return box(`same text as ${expr.field}`, "special");
    case "test":
      return box(spellTest(expr), "special");
    case "group":
      return expr.role === "text" ? captioned("as text", inner(expr.body), true) : figureOf(expr.body, links, room);
    case "extern":
      return box(`parsed by ${expr.parser.path.join("::")}`, "special");
    case "predicate":
      return box(spellCode(expr), "special");
  }
}

function needsFrame(body: Expr): boolean {
  const [only, second] = partsOf(body);
  return !only || second !== undefined || !UNFRAMED.includes(only.kind);
}

function repeating(repetition: Repetition, draw: (expr: Expr) => Figure): Figure {
  const { item, separator, allowsTrailing, min } = repetition;
  const back = separator ? draw(separator) : NOTHING;
  // The way back runs from right to left, which would show the parts of a longer separator in the wrong order.
  const rounds =
    separator && !isOneStep(separator, back)
      ? [draw(item), optional(loop(sequence([back, draw(item)], Infinity), NOTHING))]
      : [loop(draw(item), back)];
  const whole = sequence(allowsTrailing ? [...rounds, optional(back)] : rounds, Infinity);
  const bounds = describeBounds(repetition);
  const figure = min === 0 ? optional(whole) : whole;
  return bounds === null ? figure : captioned(bounds, figure, true);
}

function isOneStep(expr: Expr, figure: Figure): boolean {
  const parts = descendantsOf(bare(expr));
  return figure.drop === 0 && !parts.some((part) => part.kind === "sequence" && part.items.length > 1);
}

/** Quotes are only needed where the text alone would not show what it is. */
function literal(text: string, link: string | null = null): Figure {
  return box(/^[^\p{C}\p{Z}]+$/u.test(text) ? text : JSON.stringify(text), "literal", link);
}

function tokens({ kinds, negated }: ExprOf<"token">, links: Links, room: number): Figure {
  const boxes = kinds.map((kind) => {
    const text = literalOfKind(kind) ?? links.spelling(kind);
    return text === null ? box(kind, "token", links.token(kind)) : literal(text, links.token(kind));
  });
  if (!negated) return alternatives(boxes, room);
  return boxes.length > 0 ? captioned("any token but", alternatives(boxes, room), true) : box("any token", "special");
}

function alternatives(arms: readonly Figure[], room: number): Figure {
  const [only, second] = arms;
  if (only && !second) return only;
  const count = Math.min(Math.floor(room / (widest(arms) + BRANCH_WIDTH)), Math.ceil(arms.length / TALLEST_CHOICE));
  if (count < 2) return choice(arms);
  const height = Math.ceil(arms.length / count);
  const column = (_: unknown, index: number): Figure[] => arms.slice(index * height, (index + 1) * height);
  return columns(Array.from({ length: Math.ceil(arms.length / height) }, column));
}

/** `a {"," a}` becomes one loop with the comma on its way back. */
function sequenceItems(items: readonly Expr[], draw: (expr: Expr) => Figure): Figure[] {
  const figures: Figure[] = [];
  const spelling = (expr: Expr): string => spell(bare(expr, hasOwnName));
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    const [separator, again, more] = item.kind === "repeat" && item.min === 0 && item.greedy ? partsOf(item.body) : [];
    const isList = previous && again && !more && previous.kind !== "repeat" && spelling(previous) === spelling(again);
    if (isList && (separator?.kind === "literal" || separator?.kind === "token" || separator?.kind === "call")) {
      const back = draw(separator);
      figures.push(...(back.drop === 0 ? [loop(figures.pop() ?? NOTHING, back)] : [draw(item)]));
    } else figures.push(draw(item));
  }
  return figures;
}
