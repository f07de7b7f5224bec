import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Answer } from "./tools.ts";

const MEMORY_LIMIT_MB = 1024;

/** Answers calls one at a time on another thread, which it replaces when a call takes too long or is cancelled. */
export function boundedWorker(script: URL, seconds: number): (call: object, cancelled: AbortSignal) => Promise<Answer> {
  let worker: Worker | null = null;
  let queue: Promise<unknown> = Promise.resolve();

  async function run(call: object, cancelled: AbortSignal): Promise<Answer> {
    if (cancelled.aborted) return { texts: ["the call was cancelled"], isError: true };
    let deadline: AbortSignal | undefined;
    try {
      if (!worker) {
        // Standard output belongs to the protocol.
        worker = new Worker(script, { stdout: true, resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB } });
        await once(worker, "message");
      }
      deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
      worker.postMessage(call);
      const [answer] = await once(worker, "message", { signal: AbortSignal.any([deadline, cancelled]) });
      // An idle thread must not keep the process alive once the client has gone.
      worker.unref();
      return answer;
    } catch (error) {
      await worker?.terminate();
      worker = null;
      const late = `stopped after ${seconds} s; validate_grammar warns of rules that parse the same text again`;
      return { texts: [deadline?.aborted ? late : String(error)], isError: true };
    }
  }

  return (call, cancelled) => {
    const turn = queue.then(() => run(call, cancelled));
    queue = turn;
    return turn;
  };
}
