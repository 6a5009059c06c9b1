/** A packed message's text, and the numbers and strings in its bytes. See docs/packed-format.md. */

export const PREFIX = "KTG1";
export const LONGEST_MESSAGE = 1200;
export const SIGNATURE_BYTES = 8;

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const BASE = BigInt(DIGITS.length);

export function bytesThatFit(characters: number): number {
  return Math.floor(((characters - PREFIX.length) * Math.log2(DIGITS.length)) / 8);
}

export function toText(bytes: number[]): string {
  let rest = bytes.reduce((whole, byte) => (whole << 8n) + BigInt(byte), 0n);
  let digits = "";
  for (; rest; rest /= BASE) digits = DIGITS[Number(rest % BASE)] + digits;
  return PREFIX + digits;
}

/** Undefined for any text that `toText` would not have written. */
export function fromText(text: string): number[] | undefined {
  const digits = text.startsWith(PREFIX) ? text.slice(PREFIX.length) : "";
  if (text.length > LONGEST_MESSAGE || !/^[1-9A-Za-z][0-9A-Za-z]*$/.test(digits)) return undefined;
  let rest = [...digits].reduce((whole, digit) => whole * BASE + BigInt(DIGITS.indexOf(digit)), 0n);
  const bytes = [];
  for (; rest; rest >>= 8n) bytes.push(Number(rest & 255n));
  return bytes.reverse();
}

/** By division, as JavaScript's shifts stop at 32 bits. */
export function number(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...number(Math.floor(value / 128))];
}

export function string(value: string): number[] {
  const bytes = new TextEncoder().encode(value);
  return [...number(bytes.length), ...bytes];
}
