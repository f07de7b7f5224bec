import { generatedNotice, type OutputFile, type Settings } from "@tbnf/codegen";
import type { Analysis } from "@tbnf/core";
import { addressOf, type Entry, entriesOf, type Heading } from "./entries.ts";
import { CELL } from "./figures.ts";
import { cellsOf, comment, element, escaped, shortened } from "./markup.ts";
import { DIAGRAM_STYLES, PAGE_STYLES, PICTURE_STYLES } from "./styles.ts";

const PADDING = 16;
const LINE_HEIGHT = 18;
const LONGEST_LINE = 100;

/** Railroad diagrams of every rule, as one picture and as one page. Neither needs a script or another file. */
export function writeRailroad(analysis: Analysis, { name, path }: Settings): OutputFile[] {
  const entries = entriesOf(analysis);
  const notice = comment(generatedNotice(path));
  return [
    { path: `${name}.svg`, text: `${notice}\n${picture(name, entries)}\n` },
    { path: `${name}.html`, text: `<!doctype html>\n${notice}\n${page(name, entries)}\n` },
  ];
}

function picture(title: string, entries: readonly Entry[]): string {
  let [width, height] = [0, PADDING];
  const groups = entries.map(({ id, title, traits, doc, types, diagram }) => {
    const remarks = [
      ...(types.length === 1 && !title.endsWith(">") ? [`: ${types.join()}`] : []),
      ...traits.map((it) => `(${it})`),
    ];
    const remark = shortened(remarks.join(" "), LONGEST_LINE);
    const notes = (doc ?? "").split("\n").flatMap((line) => line.match(/\S.{0,99}(?=\s|$)|\S{100}/gu) ?? []);
    const top = (notes.length + 1) * LINE_HEIGHT;
    const content = [
      element("text", { class: "title", y: 14 }, `${escaped(title)} ${element("tspan", {}, escaped(remark))}`),
      ...notes.map((note, index) =>
        element("text", { class: "note", y: 14 + (index + 1) * LINE_HEIGHT }, escaped(note)),
      ),
      element("g", { transform: `translate(0 ${top})` }, diagram.markup),
    ];
    const group = element("g", { id, transform: `translate(${PADDING} ${height})` }, content.join("\n"));
    const headingCells = Math.ceil(cellsOf(title) * 1.2) + 1 + cellsOf(remark);
    const cells = notes.reduce((most, note) => Math.max(most, cellsOf(note)), headingCells);
    width = Math.max(width, diagram.width + 2 * PADDING, cells * CELL + 2 * PADDING);
    height += top + diagram.height + PADDING;
    return group;
  });
  const head = [
    element("title", {}, escaped(title)),
    element("style", {}, DIAGRAM_STYLES + PICTURE_STYLES),
    element("rect", { class: "paper", width, height }),
  ];
  const attributes = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` };
  return element("svg", attributes, ["", ...head, ...groups, ""].join("\n"));
}

function page(title: string, entries: readonly Entry[]): string {
  const contents = (heading: string, kind: Entry["kind"]): string[] => {
    const links = entries.filter((entry) => entry.kind === kind).map(linkTo);
    return links.length > 0 ? [element("h2", {}, heading), ...links] : [];
  };
  return [
    '<html lang="en">',
    element("meta", { charset: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, escaped(title)),
    element("style", {}, DIAGRAM_STYLES + PAGE_STYLES),
    element("nav", {}, [...contents("Rules", "rule"), ...contents("Tokens", "token")].join("\n")),
    element("main", {}, [element("h1", {}, escaped(title)), ...entries.map(section)].join("\n")),
    "</html>",
  ].join("\n");
}

function section({ id, title, traits, doc, types, diagram, users }: Entry): string {
  const { width, height, markup } = diagram;
  const svg = element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "aria-label": title }, markup);
  const content = [
    element("h2", {}, `${escaped(title)} ${element("small", {}, escaped(traits.join(", ")))}`),
    ...(doc === null ? [] : [element("p", { class: "doc" }, escaped(doc))]),
    element("figure", {}, svg),
    ...types.map(typeLine),
    ...(users.size > 0 ? [element("p", { class: "users" }, `Used by ${[...users].map(linkTo).join(", ")}`)] : []),
  ];
  return element("section", { id }, content.join("\n"));
}

/** A long type is folded, so that it does not push the diagrams apart. */
function typeLine(type: string): string {
  const code = element("code", {}, escaped(type));
  if (type.length <= 2 * LONGEST_LINE) return element("p", { class: "type" }, `Type ${code}`);
  return element("details", { class: "type" }, element("summary", {}, "Type") + code);
}

function linkTo({ id, title }: Heading): string {
  return element("a", { href: addressOf(id) }, escaped(title));
}
