import assert from "node:assert/strict";
import { test } from "node:test";
import { HOUR, iso } from "../../pwa/i18n/times.ts";
import { contentsOf } from "../../pwa/packed/reading.ts";
import { fromText, SIGNATURE_BYTES } from "../../pwa/packed/text.ts";
import { ONE_SMS, pack, signed } from "../../pwa/packed/writing.ts";
import { mostUrgentFirst } from "../../pwa/roads/urgency.ts";
import { eachCase } from "./vectors.ts";

eachCase("packed", async ({ device, key, site_ids, records, messages, seqs, refused }) => {
  if (refused === undefined) {
    const packed = await pack(records, { device, key, siteIds: site_ids }, ONE_SMS);
    assert.deepEqual(
      packed.map(({ text }) => text),
      messages,
    );
    assert.deepEqual(
      messages.map(contentsOf),
      seqs.map((held) => ({ device, seqs: held })),
    );
  } else if (contentsOf(refused)) {
    // A carrier has no key, so it may take only what the signature alone gives away.
    const bytes = fromText(refused);
    assert.notDeepEqual(await signed(bytes.slice(0, -SIGNATURE_BYTES), key), bytes);
  }
});

const device = 2 ** 28 - 1;
const now = Date.parse("2026-01-05T07:00:00Z");
const record = (seq, site, hoursAgo, data, more = {}) => ({
  device,
  seq,
  site,
  kind: "mm" in data ? "rain" : "headcount",
  at: iso(now - hoursAgo * HOUR),
  data: "mm" in data ? { since: iso(now - (hoursAgo + 1) * HOUR), ...data } : data,
  ...more,
});
const order = (queue) => mostUrgentFirst(queue, now).map(({ seq }) => seq);

test("the wettest gauge's last day goes first, then each site's latest, then the rest", () => {
  const queue = [
    record(1, "WET", 30, { mm: 90 }),
    record(2, "CAMP", 28, { total: 100 }),
    record(3, "CAMP", 26, { total: 160 }),
    record(4, "WET", 3, { mm: 60 }),
    record(5, "WET", 2, { mm: 0 }),
    record(6, "DAMP", 1, { mm: 2 }),
    record(7, "DRY", 1, { mm: 0 }),
    record(8, "DRY", 0, { mm: 0 }),
  ];
  assert.deepEqual(order(queue), [5, 4, 6, 8, 3, 7, 2, 1]);
});

test("a slip stays behind its correction, unless it must itself strike out another", () => {
  const correction = (seq, target, mm) =>
    record(seq, "WET", 0, { mm }, { replaces: { device, seq: target } });
  assert.deepEqual(order([record(1, "WET", 0, { mm: 125 }), correction(2, 1, 12.5)]), [2]);
  assert.deepEqual(order([correction(2, 1, 125), correction(3, 2, 12.5)]), [3, 2]);
});

test("a month of hourly readings goes whole, at 20 or more to an SMS", async () => {
  const month = Array.from({ length: 720 }, (_, hour) =>
    record(20_000 + hour, "WET", 720 - hour, { mm: 99.9 }),
  );
  const sender = { device, key: "ab".repeat(32), siteIds: { WET: 2 ** 21 - 1 } };
  const messages = await pack(mostUrgentFirst(month, now), sender, ONE_SMS);
  assert.ok(messages.length <= 720 / 20);
  assert.ok(messages.every(({ text }) => text.length <= ONE_SMS));
  assert.deepEqual(
    messages.flatMap(({ text }) => contentsOf(text).seqs).sort(),
    month.map(({ seq }) => seq),
  );
});
