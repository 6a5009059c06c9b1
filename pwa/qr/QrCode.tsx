import { useEffect, useState } from "preact/hooks";

export function QrCode({ text, name }: { text: string; name: string }) {
  const [drawing, setDrawing] = useState<typeof import("./drawing.ts")>();
  useEffect(() => {
    import("./drawing.ts").then(setDrawing);
  }, []);
  return drawing ? <img class="qr" src={drawing.pictureOf(text)} alt={name} /> : null;
}
