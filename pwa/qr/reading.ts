/** Finding a QR code in a picture. Import this on demand: the decoder is larger than the app. */

import jsQR from "jsqr";

/** The code's text, looking at the picture scaled down to at most `longestSide` pixels. */
export function readQr(
  picture: CanvasImageSource,
  { width, height }: { width: number; height: number },
  longestSide: number,
): string | undefined {
  const scale = Math.min(1, longestSide / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  const context = canvas.getContext("2d");
  if (!context || !canvas.width || !canvas.height) return undefined;
  context.fillStyle = "white"; // A saved code may have a transparent background.
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return jsQR(data, canvas.width, canvas.height)?.data;
}

export async function readQrInPhoto(file: Blob): Promise<string | undefined> {
  const photo = await createImageBitmap(file);
  // A photo of a screen reads best small, where its moiré is gone; a distant code needs it large.
  return readQr(photo, photo, 600) ?? readQr(photo, photo, 1000) ?? readQr(photo, photo, 2000);
}
