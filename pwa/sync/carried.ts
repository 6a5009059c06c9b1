/** Colleagues' packed messages, from when they are scanned until the server has answered for them. */

import { DAY } from "../i18n/times.ts";
import { announceChange } from "../storage/changes.ts";
import { type Carried, ownedBy, type Writing, write } from "../storage/database.ts";
import type { SyncReply } from "./protocol.ts";

// Long enough for the carrier to tell the colleague that it arrived.
const ANSWER_SHOWN_FOR = DAY;

export async function carry(
  carrier: number,
  author: string,
  messages: Pick<Carried, "text" | "device" | "seqs">[],
): Promise<void> {
  await write(async (transaction) => {
    const store = transaction.objectStore("carried");
    for (const message of messages) await store.put({ ...message, carrier, author });
  });
  await announceChange();
}

/** A message that got no answer stays on its way. */
export async function noteAnswers(
  transaction: Writing,
  carrier: number,
  sent: Carried[],
  reply: SyncReply,
): Promise<void> {
  const now = Date.parse(reply.server_time);
  const store = transaction.objectStore("carried");
  for (const [index, message] of sent.entries()) {
    const answer = reply.relayed?.[index];
    if (answer) await store.put({ ...message, answer: { ...answer, at: now } });
  }
  for (const { text, answer } of await store.getAll(ownedBy(carrier))) {
    if (answer && now - answer.at > ANSWER_SHOWN_FOR) await store.delete([carrier, text]);
  }
}
