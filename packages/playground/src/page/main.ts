import { parseState, type State } from "../state.ts";
import { byId, showNotices, toast } from "./dom.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { Playground } from "./playground.ts";
import { type Restored, WorkHistory } from "./work-history.ts";

const TOO_LARGE = "This is too large to keep. A reload would lose it, so copy it elsewhere first.";

/** The files that `tbnf playground` was given, as they are saved. */
const hosted = parseState(byId("start", HTMLScriptElement).text);
const hostedFiles = hosted && JSON.stringify(hosted.files);
const changeNotice = byId("changed", HTMLElement);

const playground = new Playground({
  onEdit: (state) => work.record(state),
  onBranch: (state) => work.branch(state),
});
const work = new WorkHistory((isSafe) =>
  showNotices(byId("unsaved", HTMLElement), isSafe ? [] : [{ tone: "warning", text: TOO_LARGE }]),
);
work.start(restore);

function restore({ state, origin }: Restored): void {
  if (!state && location.hash) toast("This link is damaged or cut short.");
  changeNotice.replaceChildren();
  playground.open(state ?? hosted ?? FIRST_EXAMPLE);
  if (!state) work.setOrigin(hostedFiles);
  else if (hosted && origin !== hostedFiles) catchUp(state, origin, hosted.files);
}

/** The saved files replace a grammar that is only an older copy of them. Over any other, they are offered. */
function catchUp(state: State, origin: string | null, files: State["files"]): void {
  const [own, { path }] = [JSON.stringify(state.files), files[0]];
  const load = (): void => {
    openAsNew({ ...playground.state, files }, hostedFiles);
    toast(`The saved ${path} is loaded. Back returns to the grammar before it.`);
  };
  if (own === hostedFiles) work.setOrigin(hostedFiles);
  else if (own === origin) {
    // Or Back would come here, and be sent on again.
    work.setOrigin(null);
    load();
  } else if (origin !== null || state.files[0].path === path) {
    const text = `This grammar differs from the saved ${path}.`;
    showNotices(changeNotice, [{ tone: "warning", text, hint: "Click to load that. The input stays.", onClick: load }]);
  }
}

function openAsNew(state: State, origin: string | null): void {
  changeNotice.replaceChildren();
  work.branch(state);
  work.setOrigin(origin);
  playground.open(state);
}

const examples = byId("examples", HTMLSelectElement);
examples.append(...Array.from(EXAMPLES.keys(), (name) => new Option(name)));
examples.addEventListener("change", () => {
  const example = EXAMPLES.get(examples.value);
  examples.selectedIndex = 0;
  if (example) openAsNew(example, null);
});
examples.addEventListener("keydown", (event) => {
  // On a closed menu these keys would choose at once, before the user has seen what there is.
  const moves = /^(\S|Arrow.*|Page.*|Home|End)$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (!moves || !("showPicker" in examples)) return;
  event.preventDefault();
  examples.showPicker();
});

byId("share", HTMLButtonElement).addEventListener("click", async () => {
  work.record(playground.state);
  const linked = await work.save();
  if (linked === "nothing") return toast("The grammar is too large for a link.");
  const place = await Promise.resolve()
    .then(() => navigator.clipboard.writeText(location.href))
    .then(
      () => "is copied",
      () => "is in the address bar",
    );
  toast(linked === "all" ? `The link ${place}.` : `The input is too large for a link. One without it ${place}.`);
});
