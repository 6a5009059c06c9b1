import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DAY, iso } from "../../pwa/i18n/times.ts";
import { Calendar, rainDays } from "../../pwa/rainfall/days.ts";
import { indicesOn } from "../../pwa/rainfall/indices.ts";
import { reconcileRain } from "../../pwa/sync/rain.ts";
import { entriesOf } from "./vectors.ts";

const real = process.env.KENTONGAN_REAL_FILES;
const skip = !real && "KENTONGAN_REAL_FILES is not set";

test("Kemayoran, entered morning by morning, on the flood of 25 February 2020", { skip }, () => {
  const file = readFileSync(join(real, "rain/kemayoran_daily.DERIVED.csv"), "utf8");
  const entries = file
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line, index) => {
      const [day, mm] = line.split(",");
      const at = `${day}T07:00:00+07:00`;
      const depth = mm === "" ? { missing: true } : { mm: Number(mm) };
      return { seq: index + 1, at, data: { since: iso(Date.parse(at) - DAY), ...depth } };
    });
  const defaults = { device: 48211, person: 1, kind: "rain", site: "KMY" };

  const rainfall = reconcileRain(entriesOf({ defaults, entries }));
  const { mm } = indicesOn(rainDays(rainfall, new Calendar("Asia/Jakarta", 7)), "2020-02-25");

  assert.deepEqual(Object.values(mm), [277.5, 284.1, 409.8, 606.0, 607.61]);
});
