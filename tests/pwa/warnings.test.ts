import assert from "node:assert/strict";
import { test } from "node:test";
import { keepingUnended } from "../../pwa/warnings/document.ts";

const message = (level: string, hour: number) => ({
  topic: "flash_flood:1",
  level,
  at: `2026-01-05T${hour}:00:00+00:00`,
});
const after = (held: object[], sent: object[]) =>
  keepingUnended({ warnings: held }, { warnings: sent }).warnings.map(({ level }) => level);

test("an all-clear ends a warning", () => {
  assert.deepEqual(after([message("evacuate", 12)], [message("normal", 15)]), ["normal"]);
});

test("a server restored from before a warning does not end it", () => {
  assert.deepEqual(after([message("evacuate", 12)], []), ["evacuate"]);
  assert.deepEqual(after([message("evacuate", 12)], [message("normal", 10)]), ["evacuate"]);
});
