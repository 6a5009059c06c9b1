/** Half-filled forms, kept across reloads and app updates. */

import { useEffect, useState } from "preact/hooks";
import { HOUR } from "../i18n/times.ts";
import { type Draft, read, write } from "./database.ts";

// Past this, an abandoned number is more likely to be saved as today's by mistake than missed.
const KEPT_FOR = 12 * HOUR;

export async function readDraft(key: string): Promise<Draft | undefined> {
  const draft = await read((transaction) => transaction.objectStore("drafts").get(key));
  return draft && Math.abs(Date.now() - draft.savedAt) < KEPT_FOR ? draft : undefined;
}

export function dropDraft(key: string): Promise<void> {
  return write((transaction) => transaction.objectStore("drafts").delete(key));
}

/** A form's fields, undefined until any draft has been read, and a way to change some of them. */
export function useDraft<Fields extends object>(
  key: string,
  blank: () => Fields,
): [Fields | undefined, (change: Partial<Fields>) => void] {
  const [fields, setFields] = useState<Fields>();

  // A draft is a convenience. If storage fails, the form works on, and saving it says so.
  useEffect(() => {
    readDraft(key)
      .catch(() => undefined)
      .then((stored) => setFields({ ...blank(), ...(stored?.fields as Partial<Fields>) }));
  }, [key]);

  const change = (some: Partial<Fields>) =>
    setFields((before) => {
      const after = { ...(before ?? blank()), ...some };
      const draft = { savedAt: Date.now(), fields: after };
      write((transaction) => transaction.objectStore("drafts").put(draft, key)).catch(() => {});
      return after;
    });

  return [fields, change];
}
