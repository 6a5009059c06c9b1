/** Spending an invitation. */

import { Problem } from "../i18n/problem.ts";
import { language, t } from "../i18n/text.ts";
import { announceChange } from "../storage/changes.ts";
import { type Identity, type Writing, write } from "../storage/database.ts";
import { putSettings, settingsIn } from "../storage/settings.ts";
import { requestEnrolment } from "../sync/api.ts";
import type { Enrolment } from "../sync/protocol.ts";

const NEWCOMER: Omit<Identity, keyof Enrolment> = {
  lastSeq: 0,
  have: 0,
  cursor: null,
  setup: null,
  documents: {},
  lastSync: null,
  lockedOut: false,
};

/** `rejoin` is the device number of someone who says "this is me again". */
export async function enrol(code: string, rejoin?: number): Promise<void> {
  const request = await write(async (transaction) => ({
    code,
    rejoin,
    nonce: await storedNonce(transaction),
    devices: await transaction.objectStore("identities").getAllKeys(),
  }));
  const answer = await requestEnrolment(request, language());
  if (answer.outcome === "refused") throw new Problem(answer.message, answer.code);
  if (answer.outcome !== "answered") {
    throw new Problem(t("BPBD cannot be reached. Joining needs signal: find some and try again."));
  }
  await write((transaction) => welcome(transaction, answer.reply));
  navigator.storage?.persist?.().catch(() => {});
  await announceChange();
}

/** Stored before asking, so that a request whose reply was lost can be repeated. */
async function storedNonce(transaction: Writing): Promise<string> {
  const random = crypto.getRandomValues(new Uint32Array(4));
  const fresh = Array.from(random, (part) => part.toString(16).padStart(8, "0")).join("");
  const { nonce = fresh } = await settingsIn(transaction);
  await putSettings(transaction, { nonce });
  return nonce;
}

async function welcome(transaction: Writing, enrolment: Enrolment): Promise<void> {
  const identities = transaction.objectStore("identities");
  const { device, token, key, person } = enrolment;
  const known = (await identities.get(device)) ?? NEWCOMER;
  await identities.put({ ...known, device, token, key, person, cursor: null, lockedOut: false });
  const { language = person.language } = await settingsIn(transaction);
  await putSettings(transaction, { device, language });
}
