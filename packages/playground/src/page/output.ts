import { typescriptLanguage } from "@codemirror/lang-javascript";
import { byId } from "./dom.ts";
import { Pane } from "./pane.ts";
import { TARGETS } from "./targets.ts";

const TABS = ["tree", "types", "code", "railroad"] as const;
type Tab = (typeof TABS)[number];

/** The tabs and what they show. */
export class Output {
  tab: Tab = "tree";
  readonly #panes = {
    types: new Pane(byId("types", HTMLElement), "Inferred types"),
    code: new Pane(byId("code", HTMLElement), "Generated code"),
  };
  readonly #picture = byId("picture", HTMLImageElement);
  readonly #target = byId("target", HTMLSelectElement);

  constructor(onSwitch: () => void) {
    this.#target.append(...Array.from(TARGETS, ([backend, { title }]) => new Option(title, backend)));
    this.#target.addEventListener("change", () => {
      this.setStale("code", true);
      onSwitch();
    });
    for (const [index, tab] of TABS.entries()) {
      const button = byId(`${tab}-tab`, HTMLButtonElement);
      button.addEventListener("click", () => {
        this.#switchTo(tab);
        onSwitch();
      });
      button.addEventListener("keydown", ({ key }) => {
        const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[key];
        if (step) byId(`${TABS[(index + step) % TABS.length]}-tab`, HTMLButtonElement).click();
      });
    }
  }

  get backend(): string {
    return this.#target.value;
  }

  showText(tab: Exclude<Tab, "tree">, text: string): void {
    if (tab === "railroad") {
      // As an image, it can run nothing, whatever it holds.
      this.#picture.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
      this.#picture.hidden = false;
    } else this.#panes[tab].replace(text, TARGETS.get(tab === "code" ? this.backend : "typescript")?.language);
    this.setStale(tab, false);
  }

  showTree(tree: HTMLElement): void {
    byId("tree", HTMLElement).replaceChildren(tree);
    this.setStale("tree", false);
  }

  clear(): void {
    byId("tree", HTMLElement).replaceChildren();
    for (const pane of Object.values(this.#panes)) pane.open("", typescriptLanguage);
    this.#picture.hidden = true;
  }

  /** A stale view stays, faded, so that the page does not flicker while the text is half typed. */
  setStale(tab: Tab, isStale: boolean): void {
    byId(tab, HTMLElement).classList.toggle("stale", isStale);
  }

  #switchTo(chosen: Tab): void {
    this.tab = chosen;
    this.#target.hidden = chosen !== "code";
    for (const tab of TABS) {
      const button = byId(`${tab}-tab`, HTMLButtonElement);
      button.ariaSelected = String(tab === chosen);
      button.tabIndex = tab === chosen ? 0 : -1;
      byId(tab, HTMLElement).hidden = tab !== chosen;
      if (tab === chosen) button.focus();
    }
  }
}
