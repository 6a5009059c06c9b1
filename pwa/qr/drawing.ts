/** Drawing a QR code. Import this on demand. */

import { generate } from "lean-qr/nano";

/** A data URL, with one pixel to a square. Opaque, so that no dark theme can show through. */
export function pictureOf(text: string): string {
  const canvas = document.createElement("canvas");
  generate(text).toCanvas(canvas, { on: [0, 0, 0], off: [255, 255, 255] });
  return canvas.toDataURL();
}
