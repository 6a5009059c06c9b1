/** One sync run: push and pull for everyone on this phone. The service worker runs it too. */

import { MINUTE } from "../i18n/times.ts";
import { announceChange } from "../storage/changes.ts";
import { identityOf, type OwnRecord, ownedBy, read, write } from "../storage/database.ts";
import { settingsIn } from "../storage/settings.ts";
import { requestSync } from "./api.ts";
import type { Envelope } from "./protocol.ts";
import { applyReply } from "./reply.ts";

export const BACKGROUND_SYNC_TAG = "records";
const LARGEST_BATCH = 200;
const LONGEST_WAIT_FOR_TURN = MINUTE;

/** Resolves to whether the server answered everyone. One tab or worker runs at a time. */
export async function syncEveryone(): Promise<boolean> {
  // Safari has had locks only since 15.4. Without one, a record is at worst sent twice.
  if (!navigator.locks) return syncEach();
  // Android freezes a tab in the background, lock and all, so a turn that never comes is taken.
  const turn = new AbortController();
  const timer = setTimeout(() => turn.abort(), LONGEST_WAIT_FOR_TURN);
  try {
    return await navigator.locks.request("sync", { signal: turn.signal }, () => {
      clearTimeout(timer);
      return syncEach();
    });
  } catch (error) {
    if (!turn.signal.aborted) throw error;
    return navigator.locks.request("sync", { steal: true }, syncEach);
  }
}

async function syncEach(): Promise<boolean> {
  const identities = await read((transaction) => transaction.objectStore("identities").getAll());
  let answered = true;
  for (const { device } of identities) {
    // Whatever goes wrong for one person must not hold up the next.
    answered = (await syncOne(device).catch(() => false)) && answered;
  }
  return answered;
}

async function syncOne(device: number): Promise<boolean> {
  // A gap on the server can hold `have` down for good, so a run sends each record only once.
  const sent = new Set<number>();
  let batchSize = LARGEST_BATCH;
  let morePulls = true;
  for (;;) {
    const { identity, due, language } = await readQueue(device, sent);
    if (!morePulls && !due.length) return true;
    // A locked-out phone only asks whether it still is.
    const batch = identity.lockedOut ? [] : due.slice(0, batchSize);
    const askedAt = Date.now();
    const answer = await requestSync(
      identity.token,
      identity.cursor,
      batch.map(envelope),
      language,
    );

    if (answer.outcome === "answered") {
      await write((transaction) => applyReply(transaction, device, batch, answer.reply, askedAt));
      await announceChange();
      for (const { seq } of batch) sent.add(seq);
      morePulls = answer.reply.more;
    } else if (answer.outcome === "too_much" && batch.length > 1) {
      batchSize = Math.ceil(batch.length / 2);
    } else if (answer.outcome === "refused" && ["revoked", "unknown_token"].includes(answer.code)) {
      await lockOut(device, identity.token);
      return true;
    } else {
      return false;
    }
  }
}

function readQueue(device: number, sent: Set<number>) {
  return read(async (transaction) => {
    const identity = await identityOf(transaction, device);
    const records = await transaction.objectStore("records").getAll(ownedBy(device));
    const due = records.filter(
      ({ seq, place }) => !sent.has(seq) && (place !== "received" || seq > identity.have),
    );
    return { identity, due, language: (await settingsIn(transaction)).language ?? "id" };
  });
}

function envelope({ seq, kind, site, at, data, replaces, typed_time }: OwnRecord): Envelope {
  return { seq, kind, site, at, data, replaces, typed_time };
}

async function lockOut(device: number, refusedToken: string): Promise<void> {
  await write(async (transaction) => {
    const identity = await identityOf(transaction, device);
    // They may have joined again while the request was on its way.
    if (identity.token !== refusedToken) return;
    await transaction.objectStore("identities").put({ ...identity, lockedOut: true });
  });
  await announceChange();
}
