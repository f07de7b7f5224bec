import { parseState, type State } from "../state.ts";

// Writing the address takes a while, and a page that is being left cannot wait. The tab's storage is written at once.

const PREFIX = "tbnf-draft:";
const LEFT = "tbnf-left";

/** Those that the storage has refused, which last as long as the page. */
const unstored = new Map<string, State>();

/** Whether it will outlive a reload. */
export function writeDraft(id: string, state: State): boolean {
  try {
    sessionStorage.setItem(PREFIX + id, JSON.stringify(state));
    unstored.delete(id);
    return true;
  } catch {
    dropDraft(id);
    unstored.set(id, state);
    return false;
  }
}

export function readDraft(id: string): State | null {
  return unstored.get(id) ?? parseState(storage()?.getItem(PREFIX + id) ?? "");
}

export function dropDraft(id: string): void {
  unstored.delete(id);
  storage()?.removeItem(PREFIX + id);
}

/** Notes the history's state as the page is left. A reload loses that if the address changes while it starts. */
export function noteLeaving(state: unknown): void {
  try {
    sessionStorage.setItem(LEFT, JSON.stringify(state));
  } catch {
    storage()?.removeItem(LEFT);
  }
}

/** Null unless this page is a reload. It is given once. */
export function takeStateBeforeReload(): { id?: unknown; origin?: unknown } | null {
  const [navigation] = performance.getEntriesByType("navigation");
  const noted = storage()?.getItem(LEFT);
  storage()?.removeItem(LEFT);
  const isReload = navigation instanceof PerformanceNavigationTiming && navigation.type === "reload";
  return isReload && noted ? JSON.parse(noted) : null;
}

/** Null where the user has blocked it. */
function storage(): Storage | null {
  try {
    return sessionStorage;
  } catch {
    return null;
  }
}
