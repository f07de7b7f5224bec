export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no ${id}`);
}

/** Text among the children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function fillMenu(menu: HTMLSelectElement, items: readonly string[], chosen: string): void {
  menu.replaceChildren(...items.map((item) => new Option(item, item, false, item === chosen)));
}

export interface Notice {
  readonly tone: "error" | "warning" | "fine" | "plain";
  readonly text: string;
  readonly hint?: string | null;
  readonly onClick?: () => void;
}

export function showNotices(list: HTMLElement, notices: readonly Notice[]): void {
  const items = notices.map(({ tone, text, hint, onClick }) => {
    const item = element(onClick ? "button" : "p", `notice ${tone}`, text, element("span", "hint", hint ?? ""));
    if (onClick) item.addEventListener("click", onClick);
    return item;
  });
  list.replaceChildren(...items);
}

const TOAST_MS = 5000;
let hiding: number | undefined;

export function toast(text: string): void {
  const box = byId("toast", HTMLElement);
  box.textContent = text;
  clearTimeout(hiding);
  hiding = setTimeout(() => box.replaceChildren(), TOAST_MS);
}
