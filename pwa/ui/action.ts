/** Buttons that do something lasting, however often they are tapped. */

import { useRef, useState } from "preact/hooks";
import { Problem } from "../i18n/problem.ts";
import { t } from "../i18n/text.ts";

const BURST_OF_TAPS_MS = 600;

/** The rest of a burst of taps must not land on whatever appears under the thumb next. */
export function ignoreTapsBriefly(): void {
  document.body.classList.add("settling");
  setTimeout(() => document.body.classList.remove("settling"), BURST_OF_TAPS_MS);
}

export interface Action {
  /** Ignored while it runs and once it has succeeded, as the screen is then on its way out. */
  run(work: () => Promise<void>): Promise<void>;
  busy: boolean;
  problem: Problem | undefined;
}

export function useAction(): Action {
  // State changes only at the next render, which a slow phone reaches after the next tap.
  const started = useRef(false);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();

  async function run(work: () => Promise<void>): Promise<void> {
    if (started.current) return;
    started.current = true;
    setBusy(true);
    setProblem(undefined);
    try {
      await work();
      ignoreTapsBriefly();
    } catch (error) {
      started.current = false;
      setBusy(false);
      setProblem(asProblem(error));
    }
  }
  return { run, busy, problem };
}

/** Whatever is not a Problem came from the storage. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const message = t(
    "Nothing was saved: the phone's storage is full or blocked. Free some space and try again.",
  );
  return new Problem(message, "storage");
}
