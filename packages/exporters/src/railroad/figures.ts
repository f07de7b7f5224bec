import { cellsOf, element, escaped, shortened } from "./markup.ts";

/** A piece of a diagram. The track enters at its left and leaves at its right. */
export interface Figure {
  readonly width: number;
  /** How far it reaches above and below the entry. */
  readonly up: number;
  readonly down: number;
  /** How far below the entry the track leaves. */
  readonly drop: number;
  draw(canvas: Canvas, x: number, y: number): void;
}

export interface Canvas {
  /** Path data. */
  readonly tracks: string[];
  /** Elements, which go over the tracks. */
  readonly shapes: string[];
}

type BoxStyle = "literal" | "token" | "rule" | "special";

/** The radius of a bend. */
const R = 8;
const GAP = 8;
const SPACING = 12;
const BOX_HEIGHT = 24;
/** The widths of a character at the two font sizes. */
export const CELL = 8;
const SMALL_CELL = 6.5;
const CAPTION_HEIGHT = 13;
const LONGEST_LABEL = 60;
/** What a branch or a loop adds to the width of its content. */
export const BRANCH_WIDTH = 4 * R;

// A quarter turn, named by the heading before it and after it.
const turn = (dx: number, dy: number, clockwise: 0 | 1): string => `a${R} ${R} 0 0 ${clockwise} ${dx * R} ${dy * R}`;
const [EAST_SOUTH, SOUTH_EAST, EAST_NORTH, NORTH_EAST] = [turn(1, 1, 1), turn(1, 1, 0), turn(1, -1, 0), turn(1, -1, 1)];
const [SOUTH_WEST, WEST_SOUTH, WEST_NORTH] = [turn(-1, 1, 1), turn(-1, 1, 0), turn(-1, -1, 1)];

export const widest = (figures: readonly Figure[]): number =>
  figures.reduce((most, { width }) => Math.max(most, width), 0);

export const NOTHING: Figure = { width: 0, up: 0, down: 0, drop: 0, draw() {} };

export function box(text: string, style: BoxStyle, link: string | null = null): Figure {
  const label = shortened(text, LONGEST_LABEL);
  const width = cellsOf(label) * CELL + 18;
  const half = BOX_HEIGHT / 2;
  return {
    width,
    up: half,
    down: half,
    drop: 0,
    draw({ shapes }, x, y) {
      const content = [
        label === text ? "" : element("title", {}, escaped(text)),
        element("rect", { x, y: y - half, width, height: BOX_HEIGHT, rx: style === "rule" ? 3 : half }),
        element("text", { x: x + width / 2, y: y + 4.5 }, escaped(label)),
      ].join("");
      shapes.push(
        link === null ? element("g", { class: style }, content) : element("a", { class: style, href: link }, content),
      );
    },
  };
}

/** With a few small words above it, and a dashed frame if `isFramed`. */
export function captioned(caption: string, inner: Figure, isFramed: boolean): Figure {
  const padding = isFramed ? GAP : 0;
  const label = shortened(caption, LONGEST_LABEL);
  const width = Math.max(inner.width + 2 * padding, Math.ceil(cellsOf(label) * SMALL_CELL));
  return {
    width,
    up: inner.up + padding + CAPTION_HEIGHT,
    down: inner.down + padding,
    drop: inner.drop,
    draw(canvas, x, y) {
      const [left, top] = [x + Math.floor((width - inner.width) / 2), y - inner.up - padding];
      canvas.tracks.push(`M${x} ${y}H${left}M${left + inner.width} ${y + inner.drop}H${x + width}`);
      const height = inner.up + inner.down + 2 * padding;
      if (isFramed) canvas.shapes.push(element("rect", { class: "frame", x, y: top, width, height, rx: 4 }));
      canvas.shapes.push(element("text", { class: "caption", x: x + width / 2, y: top - 4 }, escaped(label)));
      inner.draw(canvas, left, y);
    },
  };
}

/** One after another, in as many rows as it takes to stay within `room`. */
export function sequence(items: readonly Figure[], room: number): Figure {
  const whole = row(items);
  if (whole.width <= room || items.length < 2) return whole;
  const rows: Figure[][] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last && row([...last, item]).width <= room - BRANCH_WIDTH) last.push(item);
    else rows.push([item]);
  }
  return stack(rows.map(row));
}

function row(items: readonly Figure[]): Figure {
  let [width, up, down, drop] = [0, 0, 0, 0];
  const placed = items.map((item, index) => {
    const place = { item, x: width + (index > 0 ? SPACING : 0), y: drop, from: width };
    [width, up, down] = [place.x + item.width, Math.max(up, item.up - drop), Math.max(down, drop + item.down)];
    drop += item.drop;
    return place;
  });
  const draw = (canvas: Canvas, x: number, y: number): void => {
    for (const place of placed) {
      if (place.x > place.from) canvas.tracks.push(`M${x + place.from} ${y + place.y}H${x + place.x}`);
      place.item.draw(canvas, x + place.x, y + place.y);
    }
  };
  return { width, up, down, drop, draw };
}

/** Each figure with how far below the first it lies, when `between` is kept free between each two. */
function piled(figures: readonly Figure[], between: number): { figure: Figure; y: number }[] {
  let [bottom, exit] = [0, 0];
  return figures.map((figure, index) => {
    const y = index === 0 ? 0 : Math.max(bottom + between + figure.up, exit + 2 * R);
    [bottom, exit] = [y + figure.down, y + figure.drop];
    return { figure, y };
  });
}

function stack(rows: readonly Figure[]): Figure {
  const width = widest(rows) + BRANCH_WIDTH;
  const padded = rows.map((row) => ({ ...row, up: Math.max(row.up, R), down: Math.max(row.down, row.drop + R) }));
  const placed = piled(padded, 2 * GAP);
  const last = placed.at(-1) ?? { figure: NOTHING, y: 0 };
  const draw = (canvas: Canvas, x: number, top: number): void => {
    canvas.tracks.push(`M${x} ${top}h${2 * R}`);
    for (const [index, { figure, y }] of placed.entries()) {
      figure.draw(canvas, x + 2 * R, top + y);
      const next = placed[index + 1];
      const back = `h${R / 2}${EAST_SOUTH}V${top + y + figure.down + GAP - R}${SOUTH_WEST}H${x + 2 * R - R / 2}${WEST_SOUTH}`;
      const onward = next ? `${back}V${top + next.y - R}${SOUTH_EAST}h${R / 2}` : `H${x + width}`;
      canvas.tracks.push(`M${x + 2 * R + figure.width} ${top + y + figure.drop}${onward}`);
    }
  };
  return { width, up: padded[0]?.up ?? 0, down: last.y + last.figure.down, drop: last.y + last.figure.drop, draw };
}

/** The first arm is on the track, and the others branch off below it. */
export function choice(arms: readonly Figure[]): Figure {
  const width = widest(arms) + BRANCH_WIDTH;
  const placed = piled(arms, GAP);
  const [first = NOTHING] = arms;
  const last = placed.at(-1) ?? { figure: NOTHING, y: 0 };
  const draw = (canvas: Canvas, x: number, top: number): void => {
    for (const { figure, y } of placed) {
      const entry = y === 0 ? `h${2 * R}` : `${EAST_SOUTH}V${top + y - R}${SOUTH_EAST}`;
      const exit =
        y === 0 ? `H${x + width}` : `H${x + width - 2 * R}${EAST_NORTH}V${top + first.drop + R}${NORTH_EAST}`;
      canvas.tracks.push(`M${x} ${top}${entry}M${x + 2 * R + figure.width} ${top + y + figure.drop}${exit}`);
      figure.draw(canvas, x + 2 * R, top + y);
    }
  };
  return { width, up: first.up, down: last.y + last.figure.down, drop: first.drop, draw };
}

/** A long choice in columns, between a rail above that leads to each and a rail below that collects them. */
export function columns(groups: readonly (readonly Figure[])[]): Figure {
  let width = 0;
  const placed = groups.map((group) => {
    const column = {
      x: width,
      width: widest(group) + BRANCH_WIDTH + R / 2,
      arms: piled([NOTHING, ...group], GAP).slice(1),
    };
    width += column.width;
    return column;
  });
  const rail = Math.max(
    ...placed.flatMap(({ arms }) => arms.slice(-1).map(({ figure, y }) => y + figure.down + GAP + R)),
  );
  const draw = (canvas: Canvas, left: number, top: number): void => {
    for (const { x, arms, width: span } of placed) {
      canvas.tracks.push(`M${left} ${top}H${left + x}`);
      for (const { figure, y } of arms) {
        const exit = `H${left + x + span - 2 * R - R / 2}${EAST_SOUTH}V${top + rail - R}${SOUTH_EAST}H${left + width}`;
        canvas.tracks.push(`M${left + x} ${top}${EAST_SOUTH}V${top + y - R}${SOUTH_EAST}`);
        canvas.tracks.push(`M${left + x + 2 * R + figure.width} ${top + y + figure.drop}${exit}`);
        figure.draw(canvas, left + x + 2 * R, top + y);
      }
    }
  };
  return { width, up: 0, down: rail, drop: rail, draw };
}

/** The item is on the track, and a bypass goes over it. */
export function optional(item: Figure): Figure {
  const width = item.width + BRANCH_WIDTH;
  const up = Math.max(item.up + GAP, 2 * R);
  const draw = (canvas: Canvas, x: number, y: number): void => {
    const bypass = `${EAST_NORTH}V${y - up + R}${NORTH_EAST}h${item.width}${EAST_SOUTH}V${y + item.drop - R}${SOUTH_EAST}`;
    canvas.tracks.push(`M${x} ${y}${bypass}h${-2 * R}M${x} ${y}h${2 * R}`);
    item.draw(canvas, x + 2 * R, y);
  };
  return { width, up, down: item.down, drop: item.drop, draw };
}

/** One or more of the item. The way back goes under it, through the separator. */
export function loop(item: Figure, separator: Figure): Figure {
  const inner = Math.max(item.width, separator.width);
  const width = inner + 3 * R;
  const back = Math.max(item.down + GAP + separator.up, item.drop + 2 * R);
  const draw = (canvas: Canvas, x: number, y: number): void => {
    const centred = ({ width: own }: Figure): number => x + Math.floor((width - own) / 2);
    const [left, right] = [x + 1.5 * R, x + width - 1.5 * R];
    canvas.tracks.push(
      `M${x} ${y}H${centred(item)}M${centred(item) + item.width} ${y + item.drop}H${x + width}`,
      `M${right} ${y + item.drop}${EAST_SOUTH}V${y + back - R}${SOUTH_WEST}H${centred(separator) + separator.width}`,
      `M${centred(separator)} ${y + back}H${left}${WEST_NORTH}V${y + R}${NORTH_EAST}`,
    );
    item.draw(canvas, centred(item), y);
    separator.draw(canvas, centred(separator), y + back);
  };
  return { width, up: item.up, down: back + separator.down, drop: item.drop, draw };
}
