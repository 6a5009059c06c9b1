import assert from "node:assert/strict";
import { test } from "node:test";
import { DAY, fromWallTime, HOUR, MINUTE, writeMoment } from "../../pwa/i18n/times.ts";
import { readTiming } from "../../pwa/records/time.ts";
import { clockError, readClock } from "../../pwa/sync/clock.ts";

const synced = Date.parse("2026-01-05T07:00:00+07:00");
const later = synced + 3 * HOUR;
const YEAR = 365 * DAY;

test("a clock that is a few minutes off is believed", () => {
  const clock = readClock(later, { at: synced, clockError: 4 * MINUTE });
  assert.deepEqual(clock, { now: later, doubtful: false });
});

test("a phone that slept between request and reply does not take the nap for a wrong clock", () => {
  assert.equal(clockError(synced, synced + 1000, later), 0);
  assert.equal(clockError(later, synced, later + HOUR), 3 * HOUR);
  assert.equal(clockError(0, synced, 1000), 1000 - synced);
});

test("a clock known to be wrong is corrected, and the server is told not to correct it again", () => {
  for (const clockError of [YEAR, -HOUR, -synced]) {
    const clock = readClock(later + clockError, { at: synced, clockError });
    assert.deepEqual(readTiming(null, "Asia/Jakarta", clock), { at: later, typed: true });
  }
});

test("a wrong clock that has been set since is believed again", () => {
  for (const clockError of [YEAR, -synced]) {
    assert.deepEqual(readClock(later, { at: synced, clockError }), { now: later, doubtful: false });
  }
});

test("after a flat battery the time is unknown, but not before the last sync", () => {
  const clock = readClock(0, { at: synced, clockError: 0 });
  assert.deepEqual(clock, { now: synced, doubtful: true, lost: true });
  assert.throws(() => readTiming(null, "Asia/Jakarta", clock), { field: "time" });
});

test("a typed time may not lie ahead of a trusted clock", () => {
  const clock = { now: later, doubtful: false };
  assert.throws(() => readTiming("2026-01-06T07:00", "Asia/Jakarta", clock), { field: "time" });
});

test("06:30 is on the same date in WIB, WITA and WIT", () => {
  const zones = { WIB: "Asia/Jakarta", WITA: "Asia/Makassar", WIT: "Asia/Jayapura" };
  for (const [index, [name, zone]] of Object.entries(zones).entries()) {
    const moment = fromWallTime("2026-01-05T06:30", zone);
    assert.equal(moment, Date.parse(`2026-01-05T06:30:00+0${7 + index}:00`));
    assert.equal(writeMoment(moment, zone), `5 Jan 2026 06:30\u00a0${name}`);
  }
});
