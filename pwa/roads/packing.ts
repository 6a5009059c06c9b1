/** The person's waiting records, packed for a screen. */

import { useEffect, useState } from "preact/hooks";
import { type Message, pack } from "../packed/writing.ts";
import { useSession } from "../records/session.ts";
import type { OwnRecord } from "../storage/database.ts";
import type { Envelope } from "../sync/protocol.ts";
import { mostUrgentFirst } from "./urgency.ts";

export type Pack = (records: Envelope[], characters: number) => Promise<Message[]>;

/**
 * What `arrange` makes of the queue. It stands still until a record joins or leaves the queue, so
 * that no message changes between one tap and the next.
 */
export function usePacked<Packed>(
  arrange: (urgentFirst: OwnRecord[], pack: Pack) => Promise<Packed>,
): Packed | "unusable" | undefined {
  const { me, queue, clock } = useSession();
  const [packed, setPacked] = useState<Packed | "unusable">();

  useEffect(() => {
    // The server would hold or refuse what is signed with a key that it no longer accepts.
    if (me.lockedOut) return setPacked("unusable");
    const siteIds = Object.fromEntries((me.setup?.sites ?? []).map(({ code, id }) => [code, id]));
    arrange(mostUrgentFirst(queue, clock.now), (records, characters) =>
      pack(records, { device: me.device, key: me.key, siteIds }, characters),
    ).then(setPacked, () => setPacked("unusable"));
  }, [me.key, me.lockedOut, queue.map(({ seq }) => seq).join()]);
  return packed;
}

export function leftOut<Some extends Envelope>(records: Some[], messages: Message[]): Some[] {
  const packed = new Set(messages.flatMap((message) => message.records));
  return records.filter((record) => !packed.has(record));
}
