import type { State } from "../state.ts";
import { type Answers, SERVICE } from "../worker/service.ts";

addEventListener("message", ({ data }: MessageEvent<{ question: keyof Answers; state: State }>) => {
  try {
    postMessage({ answer: SERVICE[data.question](data.state) });
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
});
postMessage({});
