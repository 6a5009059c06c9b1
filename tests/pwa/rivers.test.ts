import assert from "node:assert/strict";
import { test } from "node:test";
import { RIVER_FORMS, readLength } from "../../pwa/forms/rivers.ts";
import { category, crest, nearestDuration } from "../../pwa/rivers/lookup.ts";
import { status } from "../../pwa/rivers/status.ts";
import { eachCase, entriesOf, inAnyOrder } from "./vectors.ts";

eachCase("river_status", (one) => {
  const settings = { ...one.settings[one.site_kind], ...one.changed_settings };
  for (const entries of inAnyOrder(entriesOf(one))) {
    const now = status(entries, one.site_kind, settings, Date.parse(one.now));
    const { cause = null, amount = null } = now.evidence ?? {};
    assert.deepEqual([now.level, now.silent, cause, amount], one.expected);
  }
});

eachCase("crests", ({ table, storm, expected }) => {
  const found = crest(table, ...storm);
  const rounded = {
    discharge: Math.round(found.discharge),
    stage: Math.round(found.stage * 10) / 10,
  };
  assert.deepEqual({ ...found, ...rounded }, expected);
});

eachCase("categories", ({ table, bounds, storm, expected }) => {
  const { runoff: _, ...found } = category(table, bounds, ...storm);
  assert.deepEqual(found, expected);
});

eachCase("river_sms", ({ kind, data, at, text }) => {
  const observation = { kind, site: "KALI", at: Date.parse(at), data };
  assert.equal(RIVER_FORMS[kind].writeTyped(observation, "Asia/Jakarta"), text);
});

test("guidance is for the nearest duration, and half-way for the shorter", () => {
  const nearest = [4, 5, 10, 9, 30].map((hours) => nearestDuration([12, 6, 3, 1], hours));
  assert.deepEqual(nearest, [3, 6, 12, 6, 12]);
});

test("metres typed for centimetres are refused", () => {
  assert.throws(() => readLength("2,5", "cm"), /250 cm/);
  assert.throws(() => readLength("3.0", "cm"), /300 cm/);
  assert.equal(readLength("2,5", "mm"), 2.5);
});
