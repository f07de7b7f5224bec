import { parseState, type State } from "../state.ts";

const PREFIX = "#1:";
/** A short link could otherwise unpack to gigabytes. */
const LARGEST_STATE = 8_000_000;

/** Firefox opens no address of more than 2^20 characters. */
const LONGEST_FRAGMENT = 1_000_000;

/** Null if the state is too large for a link that every browser opens. */
export async function toUsableFragment(state: State): Promise<string | null> {
  if (JSON.stringify(state).length > LARGEST_STATE) return null;
  const fragment = await toFragment(state);
  return fragment.length > LONGEST_FRAGMENT ? null : fragment;
}

/** The fragment of a link, which browsers do not send to the host. */
export async function toFragment(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Null if the fragment is damaged. */
export async function fromFragment(fragment: string): Promise<State | null> {
  if (!fragment.startsWith(PREFIX)) return null;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
    const reader = packed
      .pipeThrough(new DecompressionStream("deflate-raw"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let json = "";
    for (let next = await reader.read(); !next.done && json.length < LARGEST_STATE; next = await reader.read()) {
      json += next.value;
    }
    return parseState(json);
  } catch {
    return null;
  }
}
