import assert from "node:assert/strict";
import { test } from "node:test";
import { DAY, HOUR, MINUTE } from "../../pwa/i18n/times.ts";
import { readDepth, readStart } from "../../pwa/rainfall/fields.ts";
import { levelOf } from "../../pwa/rainfall/period.ts";
import { rank } from "../../pwa/sites/levels.ts";
import { DEFAULT_LINES } from "./vectors.ts";

const gauge = { timezone: "Asia/Jakarta", standard: { lines: DEFAULT_LINES } };
const at = Date.parse("2026-01-05T07:00:00+07:00");
const fields = (some) => ({ measure: "mm", amount: "5", diameter: "10", period: null, ...some });
const length = (some, last) => at - readStart(fields(some), gauge, at, last);

test("a reading runs from the last one, also when that was a little over a day ago", () => {
  assert.equal(length({}, at - HOUR), HOUR);
  assert.equal(length({}, at - DAY - 20 * MINUTE), DAY + 20 * MINUTE);
});

test("the first reading, and one after days away, covers 24 hours", () => {
  assert.equal(length({}, undefined), DAY);
  assert.equal(length({}, at - 5 * DAY), DAY);
});

test("the default period never spreads a storm into a lower level than a day would", () => {
  for (let mm = 0; mm <= 130; mm += 0.5) {
    for (const hours of [1, 12, 24.1, 25, 27, 28, 72, 2000]) {
      const covered = length({ amount: String(mm) }, at - hours * HOUR);
      const [level, inADay] = [covered, DAY].map((span) => levelOf(mm, span, gauge.standard));
      assert.ok(rank(level) >= rank(inADay), `${mm} mm, ${hours} h after the last reading`);
    }
  }
});

test("an observer who was away can say so", () => {
  assert.equal(length({ period: "last" }, at - 5 * DAY), 5 * DAY);
  assert.equal(length({ period: "other", since: "2026-01-05T04:30" }), 2.5 * HOUR);
});

test("a period that is empty, backward, endless or no time at all is refused", () => {
  for (const since of [
    "2026-01-05T07:00",
    "2026-01-06T07:00",
    "2025-01-05T07:00",
    "2025-11-31T07:00",
    "",
  ]) {
    assert.throws(() => length({ period: "other", since }), { field: "since" }, since);
  }
});

test("depths are saved to 0.1 mm, and a few drops are not a dry day", () => {
  assert.deepEqual(readDepth(fields({ amount: "12,45" })), { mm: 12.5 });
  assert.deepEqual(readDepth(fields({ amount: "0" })), { mm: 0 });
  assert.deepEqual(readDepth(fields({ amount: "0,04" })), { trace: true });
  assert.deepEqual(readDepth(fields({ measure: "ml", amount: "100" })), { mm: 12.7 });
});

test("a bottle needs a believable mouth", () => {
  for (const diameter of ["", "0", "1000"]) {
    assert.throws(() => readDepth(fields({ measure: "ml", diameter })), { field: "diameter" });
  }
});
