import { byId } from "./dom.ts";

/** Asks for the name of a file. Null if the user cancels. */
export function askForName(title: string, suggestion: string, taken: readonly string[]): Promise<string | null> {
  const [dialog, field] = [byId("naming", HTMLDialogElement), byId("name", HTMLInputElement)];
  const nameOf = (): string =>
    field.value
      .trim()
      .replaceAll("\\", "/")
      .replace(/^(\.\/)+/, "");
  const check = (): void =>
    field.setCustomValidity(
      nameOf() === "" ? "A file needs a name." : taken.includes(nameOf()) ? "Another file has this name." : "",
    );
  byId("name-label", HTMLElement).textContent = title;
  field.value = suggestion;
  field.oninput = check;
  check();
  dialog.returnValue = "";
  dialog.showModal();
  field.setSelectionRange(0, suggestion.replace(/\.\w*$/, "").length);
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "ok" ? nameOf() : null);
  });
}
