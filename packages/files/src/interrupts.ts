import { setImmediate } from "node:timers/promises";

const INTERRUPTS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** The calls that are under way. A bundler may start several at once. */
let holders = 0;

/** Does synchronous work to its end. A signal that has a listener waits for that. */
export async function uninterrupted(work: () => void): Promise<void> {
  if (holders++ === 0) for (const signal of INTERRUPTS) process.prependListener(signal, raiseAgain);
  try {
    work();
  } finally {
    // Signals are delivered between two turns of the event loop.
    await setImmediate();
    await setImmediate();
    if (--holders === 0) for (const signal of INTERRUPTS) process.off(signal, raiseAgain);
  }
}

/** Ends the process as the signal would have, unless a bundler that we run in has plans of its own. */
function raiseAgain(signal: NodeJS.Signals): void {
  process.off(signal, raiseAgain);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
