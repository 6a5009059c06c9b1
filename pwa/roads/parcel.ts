/** What one phone hands to another, in a QR code or a file: a caption, then packed messages. */

import { Problem } from "../i18n/problem.ts";
import { t } from "../i18n/text.ts";
import { type Contents, contentsOf } from "../packed/reading.ts";
import { PREFIX } from "../packed/text.ts";

// Room for some 30,000 readings.
export const LARGEST_PARCEL = 256 * 1024;
const LONGEST_NAME = 40;
const CAPTION = /^Kentongan ([1-9]\d{0,3})\/([1-9]\d{0,3}): ?(.*)$/;
const LIKE_A_MESSAGE = /^KTG\d/;

/** For the carrier's eyes only: it is not signed, and the server never sees it. */
export interface Caption {
  author: string;
  part: number;
  parts: number;
}

export interface Parcel extends Caption {
  messages: (Contents & { text: string })[];
  /** How many more messages it held that were not whole. */
  damaged: number;
}

export function writeParcel({ author, part, parts }: Caption, messages: string[]): string {
  return [`Kentongan ${part}/${parts}: ${shortened(author)}`, ...messages, ""].join("\n");
}

export function readParcel(text: string): Parcel {
  const lines = text.split(/[\r\n]+/).map((line) => line.replace(/\s+/g, " ").trim());
  const found = lines.map((line) => line.replaceAll(" ", "")).filter((l) => LIKE_A_MESSAGE.test(l));
  const messages = found.flatMap((text) => {
    const contents = contentsOf(text);
    return contents ? [{ ...contents, text }] : [];
  });
  if (!messages.length) throw refusal(found);

  const [, part = 1, parts = 1, author = ""] =
    lines.map((line) => CAPTION.exec(line)).find(Boolean) ?? [];
  return {
    author: shortened(author),
    part: Number(part),
    parts: Number(parts),
    messages,
    damaged: found.length - messages.length,
  };
}

export async function textOfFile(file: Blob): Promise<string> {
  if (file.size > LARGEST_PARCEL) throw refusal([]);
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Notepad may have saved it again on its way.
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  return new TextDecoder(encoding).decode(bytes);
}

function refusal(found: string[]): Problem {
  if (!found.length) return new Problem(t("That holds no Kentongan reports."));
  return found.some((text) => text.startsWith(PREFIX))
    ? new Problem(t("Those reports are cut or damaged. Ask your colleague for them again."))
    : new Problem(t("Those reports come from a newer app. Update this one when there is signal."));
}

function shortened(name: string): string {
  return [...name.replace(/\s+/g, " ")].slice(0, LONGEST_NAME).join("");
}
