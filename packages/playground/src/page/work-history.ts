import type { State } from "../state.ts";
import { dropDraft, noteLeaving, readDraft, takeStateBeforeReload, writeDraft } from "./drafts.ts";
import { fromFragment, toUsableFragment } from "./links.ts";

/** Browsers refuse to change the address on every keystroke. */
const SAVING_MS = 400;

/** How much of the state the address holds. */
export type Linked = "all" | "grammar" | "nothing";

/** One entry of the browser's history. */
interface Entry {
  readonly id: string;
  /** The host's files that the work in it started from, as JSON. */
  origin: string | null;
  /** The latest, if it was changed here or restored from a draft. */
  state: State | null;
  /** The latest that the address holds whole. */
  linked: State | null;
}

export interface Restored {
  /** Null if the entry has none, or its link is damaged. */
  readonly state: State | null;
  readonly origin: string | null;
}

/** Keeps each piece of work in an entry of the browser's history: in its address, and in a draft while that is behind. */
export class WorkHistory {
  /** Null while one is being restored. */
  #entry: Entry | null = null;
  #timer: number | undefined;
  readonly #onSaved: (isSafe: boolean) => void;

  /** `onSaved` hears whether the work would outlive a reload. */
  constructor(onSaved: (isSafe: boolean) => void) {
    this.#onSaved = onSaved;
  }

  /** Restores this entry, and each that the user goes to. */
  start(onRestore: (restored: Restored) => void): void {
    addEventListener("popstate", () => this.#restore(onRestore));
    // Even if the address is up to date: a reload may have read it before it was.
    addEventListener("pagehide", () => this.#entry?.state && writeDraft(this.#entry.id, this.#entry.state));
    addEventListener("pagehide", () => this.#entry && noteLeaving({ id: this.#entry.id, origin: this.#entry.origin }));
    addEventListener("beforeunload", (event) => this.#keepDraft() || event.preventDefault());
    document.addEventListener("visibilitychange", () => this.#keepDraft());
    this.#restore(onRestore);
  }

  /** Steady typing is saved as it goes on, not only when it stops. */
  record(state: State): void {
    if (!this.#entry) return;
    this.#entry.state = state;
    this.#timer ??= setTimeout(() => this.save(), SAVING_MS);
  }

  setOrigin(origin: string | null): void {
    if (!this.#entry) return;
    this.#entry.origin = origin;
    history.replaceState({ id: this.#entry.id, origin }, "");
  }

  /** Goes on in a new entry, so that Back returns to the work as it is. */
  branch(state: State): void {
    this.#keepDraft();
    const { id, origin } = this.#enter(newId(), this.#entry?.origin ?? null);
    history.pushState({ id, origin }, "");
    this.record(state);
    this.save();
  }

  async save(): Promise<Linked> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const entry = this.#entry;
    const state = entry?.state;
    if (!entry || !state) return "nothing";
    const whole = await toUsableFragment(state);
    const fragment = whole ?? (await toUsableFragment({ ...state, input: "" }));
    if (entry !== this.#entry) return "nothing";
    history.replaceState(history.state, "", fragment ?? location.pathname + location.search);
    entry.linked = whole ? state : null;
    if (entry.linked === entry.state) dropDraft(entry.id);
    this.#onSaved(this.#keepDraft());
    return whole ? "all" : fragment ? "grammar" : "nothing";
  }

  /** Whether the work is safe. */
  #keepDraft(): boolean {
    const entry = this.#entry;
    return !entry?.state || entry.state === entry.linked || writeDraft(entry.id, entry.state);
  }

  #enter(id: string, origin: string | null): Entry {
    this.#entry = { id, origin, state: null, linked: null };
    return this.#entry;
  }

  async #restore(onRestore: (restored: Restored) => void): Promise<void> {
    this.#keepDraft();
    this.#entry = null;
    const kept: { id?: unknown; origin?: unknown } = takeStateBeforeReload() ?? history.state ?? {};
    const id = typeof kept.id === "string" ? kept.id : newId();
    const origin = typeof kept.origin === "string" ? kept.origin : null;
    history.replaceState({ id, origin }, "");
    const draft = readDraft(id);
    const state = draft ?? (await fromFragment(location.hash));
    if (history.state?.id !== id) return;
    this.#enter(id, origin);
    this.#onSaved(true);
    if (draft) this.record(draft);
    onRestore({ state, origin });
  }
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
