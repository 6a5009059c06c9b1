import assert from "node:assert/strict";
import { needsOn } from "../../pwa/relief/needs.ts";
import { defaultRates, eachCase } from "./vectors.ts";

eachCase("requests", ({ day, requests, overrides, needs: expected }) => {
  const counts = [{ day: 1, count: { total: 160 } }];
  const needs = needsOn(day, counts, defaultRates(), requests, overrides);
  for (const [name, quantity] of Object.entries(expected)) {
    assert.equal(needs.find(({ item }) => item.item === name)?.quantity ?? null, quantity, name);
  }
});
