import { parseState, type State } from "../state.ts";
import { byId } from "./dom.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { fromFragment, toFragment } from "./links.ts";
import { Playground } from "./playground.ts";

/** Browsers refuse to change the address on every keystroke. */
const SAVING_MS = 400;
const TOAST_MS = 4000;

const examples = byId("examples", HTMLSelectElement);
const start = parseState(byId("start", HTMLScriptElement).text) ?? FIRST_EXAMPLE;
let saving: number | undefined;
let hiding: number | undefined;

function toast(text: string): void {
  const box = byId("toast", HTMLElement);
  box.textContent = text;
  clearTimeout(hiding);
  hiding = setTimeout(() => box.replaceChildren(), TOAST_MS);
}

async function linkedState(): Promise<State> {
  const linked = await fromFragment(location.hash);
  if (!linked && location.hash) toast("This link is damaged or cut short.");
  return linked ?? start;
}

async function save(state: State): Promise<void> {
  clearTimeout(saving);
  history.replaceState(null, "", await toFragment(state));
}

const playground = new Playground(await linkedState(), (state) => {
  clearTimeout(saving);
  saving = setTimeout(() => save(state), SAVING_MS);
});

addEventListener("hashchange", async () => {
  clearTimeout(saving);
  playground.open(await linkedState());
});

examples.append(...Array.from(EXAMPLES.keys(), (name) => new Option(name)));
examples.addEventListener("change", async () => {
  const example = EXAMPLES.get(examples.value);
  examples.selectedIndex = 0;
  if (!example) return;
  const previous = playground.state;
  playground.open(example);
  // A new entry in the history, so that Back returns to the user's own work.
  await save(previous);
  history.pushState(null, "", await toFragment(example));
});

byId("share", HTMLButtonElement).addEventListener("click", async () => {
  await save(playground.state);
  try {
    await navigator.clipboard.writeText(location.href);
    toast("The link is copied.");
  } catch {
    toast("The link is in the address bar.");
  }
});
