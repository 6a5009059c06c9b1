import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DAY, iso } from "../../pwa/i18n/times.ts";
import { Calendar, rainDays } from "../../pwa/rainfall/days.ts";
import { form5 } from "../../pwa/rainfall/form5.ts";
import { indicesOn } from "../../pwa/rainfall/indices.ts";
import { reconcileRain } from "../../pwa/sync/rain.ts";
import { entriesOf } from "./vectors.ts";

const real = process.env.KENTONGAN_REAL_FILES;
const skip = !real && "KENTONGAN_REAL_FILES is not set";

const calendar = new Calendar("Asia/Jakarta", 7);

function linesOf(name) {
  const file = readFileSync(join(real, `rain/kemayoran_${name}.DERIVED.csv`), "utf8");
  return file.trim().split(/\r?\n/).slice(1);
}

function enteredMorningByMorning() {
  const entries = linesOf("daily").map((line, index) => {
    const [day, mm] = line.split(",");
    const at = `${day}T07:00:00+07:00`;
    const depth = mm === "" ? { missing: true } : { mm: Number(mm) };
    return { seq: index + 1, at, data: { since: iso(Date.parse(at) - DAY), ...depth } };
  });
  const defaults = { device: 48211, person: 1, kind: "rain", site: "KMY" };
  return rainDays(reconcileRain(entriesOf({ defaults, entries })), calendar);
}

test("Kemayoran's Form 5 gives the figures of the desk's two rules", { skip }, () => {
  const floods = linesOf("floods").map((day) => ({ kind: "disaster", data: { day } }));
  const { causing, non_causing } = form5(enteredMorningByMorning(), floods, calendar);
  const share = (rows, holds) => Number((rows.filter(holds).length / rows.length).toFixed(3));
  const figures = (index, mm) => [
    share(causing, (row) => row[index] >= mm),
    share(non_causing, (row) => row[index] < mm),
  ];
  assert.deepEqual([causing.length, non_causing.length], [17, 273]);
  assert.deepEqual(figures("working", 4.53), [1, 0.183]);
  assert.deepEqual(figures("day2", 61.7), [0.765, 0.923]);
});

test("Kemayoran on the flood of 25 February 2020", { skip }, () => {
  const { mm } = indicesOn(enteredMorningByMorning(), "2020-02-25");
  assert.deepEqual(Object.values(mm), [277.5, 284.1, 409.8, 606.0, 607.61]);
});
