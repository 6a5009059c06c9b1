/** Packing records into signed messages. See docs/packed-format.md. */

import { MINUTE } from "../i18n/times.ts";
import type { Envelope } from "../sync/protocol.ts";
import { FLAG } from "./layout.ts";
import { isWhole, type Shaped, shapeOf } from "./shapes.ts";
import { bytesThatFit, number, PREFIX, SIGNATURE_BYTES, string, toText } from "./text.ts";

export const ONE_SMS = 160;
const YEAR_1900 = Date.UTC(1900, 0);

export interface Sender {
  device: number;
  key: string;
  siteIds: Partial<Record<string, number>>;
}

export interface Message {
  text: string;
  records: Envelope[];
}

interface Row extends Shaped {
  record: Envelope;
  time: number;
}

/** Each record goes into the first message with room for it. One that fits in none is left out. */
export function pack(records: Envelope[], sender: Sender, characters: number): Promise<Message[]> {
  const room = bytesThatFit(characters) - SIGNATURE_BYTES;
  const fits = (rows: Row[]) => bodyOf(rows, sender).length <= room;
  const messages: Row[][] = [];
  for (const record of records) {
    const row = { ...shapeOf(record), record, time: (Date.parse(record.at) - YEAR_1900) / MINUTE };
    if (!isWhole(row.time)) continue;
    const roomy = messages.find((rows) => fits([...rows, row].sort(inOrder)));
    if (roomy) {
      roomy.push(row);
      roomy.sort(inOrder);
    } else if (fits([row])) {
      messages.push([row]);
    }
  }
  return Promise.all(
    messages.map(async (rows) => ({
      text: toText(await signed(bodyOf(rows, sender), sender.key)),
      records: rows.map(({ record }) => record),
    })),
  );
}

function inOrder(a: Row, b: Row): number {
  return a.time - b.time || a.record.seq - b.record.seq;
}

function bodyOf(rows: Row[], { device, siteIds }: Sender): number[] {
  const body = number(device);
  let before: Row | undefined;
  for (const row of rows) {
    const { seq, site, replaces, typed_time } = row.record;
    const elapsed = row.time - (before?.time ?? 0);
    const fields = number(elapsed);
    let first = row.shape | (typed_time ? FLAG.typedTime : 0);
    const add = (flag: number, bytes: number[]) => {
      first |= flag;
      fields.push(...bytes);
    };
    if (seq !== (before?.record.seq ?? 0) + 1) add(FLAG.seq, number(seq));
    if (site !== before?.record.site) {
      const id = siteIds[site];
      add(FLAG.site, id ? number(id) : [0, ...string(site)]);
    }
    if (row.period !== undefined && row.period !== elapsed) add(FLAG.period, number(row.period));
    if (replaces) {
      const whose = replaces.device === device ? 0 : replaces.device;
      add(FLAG.replaces, [...number(whose), ...number(replaces.seq)]);
    }
    body.push(first, ...fields, ...row.values);
    before = row;
  }
  return body;
}

export async function signed(body: number[], hexKey: string): Promise<number[]> {
  const secret = Uint8Array.from(hexKey.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const key = await crypto.subtle.importKey("raw", secret, hmac, false, ["sign"]);
  const covered = Uint8Array.from([...new TextEncoder().encode(PREFIX), ...body]);
  const signature = await crypto.subtle.sign(hmac, key, covered);
  return [...body, ...new Uint8Array(signature, 0, SIGNATURE_BYTES)];
}
