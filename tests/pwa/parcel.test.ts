import assert from "node:assert/strict";
import { test } from "node:test";
import { attempt, Problem } from "../../pwa/i18n/problem.ts";
import { fromText, toText } from "../../pwa/packed/text.ts";
import { LARGEST_PARCEL, readParcel, textOfFile, writeParcel } from "../../pwa/roads/parcel.ts";
import { casesOf } from "./vectors.ts";

const MESSAGES = casesOf("packed").flatMap(({ messages }) => messages ?? []);
const [ONE, TWO] = MESSAGES;
const FILE = writeParcel({ author: "Sri Wahyuni", part: 2, parts: 3 }, [ONE, TWO]);

test("a parcel says whose it is, which of a series, and what it holds", () => {
  assert.deepEqual(readParcel(FILE), {
    author: "Sri Wahyuni",
    part: 2,
    parts: 3,
    messages: [
      { text: ONE, device: 48211, seqs: [1] },
      { text: TWO, device: 48211, seqs: [7, 8] },
    ],
    damaged: 0,
  });
});

test("a name cannot smuggle in a line, and a bare message needs no name", () => {
  const text = writeParcel({ author: `Sri\n${TWO}`, part: 1, parts: 1 }, [ONE]);
  assert.equal(readParcel(text).messages.length, 1);
  assert.equal(readParcel(ONE).author, "");
});

test("a file that Notepad saved again reads the same", async () => {
  const windows = `\ufeff${FILE.replaceAll(" ", "\u00a0").replaceAll("\n", " \r\n\r\n")}`;
  const wide = Buffer.from(windows, "utf16le");
  for (const bytes of [Buffer.from(windows), wide, Buffer.from(wide).swap16()]) {
    assert.deepEqual(readParcel(await textOfFile(new Blob([bytes]))), readParcel(FILE));
  }
});

test("a file that was cut gives what is whole, and owns up to the rest", () => {
  const { messages, damaged } = readParcel(FILE.slice(0, -12));
  assert.deepEqual([messages.length, damaged], [1, 1]);
});

test("what cannot be read is refused with its cause", async () => {
  assert.throws(() => readParcel("https://shop.example/"), /no Kentongan reports/);
  assert.throws(() => readParcel(ONE.slice(0, 12)), /cut or damaged/);
  assert.throws(() => readParcel(ONE.replace("KTG1", "KTG2")), /newer app/);
  await assert.rejects(textOfFile(new Blob([new Uint8Array(LARGEST_PARCEL + 1)])), Problem);
});

test("any text gives messages or a refusal", () => {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const mutated = (items, any) => {
    const copy = [...items];
    for (let edits = 1 + below(4); edits; edits--) {
      copy.splice(below(copy.length + 1), below(3), ...Array.from({ length: below(3) }, any));
    }
    return copy;
  };
  const makers = [
    () => toText(mutated(fromText(MESSAGES[below(MESSAGES.length)]), () => below(256))),
    () => toText(Array.from({ length: below(120) }, () => [0, 127, 255, below(256)][below(4)])),
    () => mutated(FILE, () => String.fromCharCode(below(below(2) ? 128 : 65536))).join(""),
  ];
  const largest = ["KTG1z\n", `KTG1${"z".repeat(1196)}\n`, "z", " ", "\n", "Kentongan 1/1:"].map(
    (piece) => `KTG1${piece.repeat(LARGEST_PARCEL / piece.length)}`,
  );
  const texts = [...largest, ...Array.from({ length: 20_000 }, (_, n) => makers[n % 3]())];

  const read = texts.map((text) => attempt(() => readParcel(text)));

  const parcels = read.filter((outcome) => !(outcome instanceof Problem));
  assert.ok(parcels.length > 1000 && parcels.length < read.length - 1000);
  for (const { device, seqs } of parcels.flatMap(({ messages }) => messages)) {
    assert.ok(seqs.length > 0 && [device, ...seqs].every(Number.isInteger));
  }
});
