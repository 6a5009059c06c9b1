import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { requestSync } from "../../pwa/sync/api.ts";

const REPLY = JSON.stringify({
  have: 0,
  rejected: [],
  changes: [],
  cursor: "0.0",
  more: false,
  server_time: "2026-01-05T07:00:00Z",
});

/** The outcome of a sync whose reply comes in small parts, `gap` milliseconds apart. */
async function outcomeWithGaps({ mock }, gap) {
  mock.timers.enable({ apis: ["setTimeout"] });
  const { readable, writable } = new TransformStream();
  const link = writable.getWriter();
  mock.method(globalThis, "fetch", async (_url, { signal }) => {
    signal.onabort = () => link.abort();
    return new Response(readable);
  });
  const answer = requestSync("token", { cursor: null, records: [] }, "id");
  for (const part of REPLY.match(/.{1,10}/g)) {
    await nextTurn();
    mock.timers.tick(gap);
    link.write(Buffer.from(part)).catch(() => {});
  }
  link.close().catch(() => {});
  return (await answer).outcome;
}

test("a reply that trickles in for minutes is waited for", async (context) => {
  assert.equal(await outcomeWithGaps(context, 29_000), "answered");
});

test("a reply that stops for 30 seconds is given up", async (context) => {
  assert.equal(await outcomeWithGaps(context, 30_000), "too_much");
});
