/** Launchers want PNG icons. They are drawn from the one SVG. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

export async function drawIcons(source: string, folder: string): Promise<void> {
  await initWasm(readFileSync(new URL(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"))));
  const svg = readFileSync(source, "utf8");
  for (const size of [192, 512]) {
    const picture = new Resvg(svg, { fitTo: { mode: "width", value: size } }).render();
    writeFileSync(join(folder, `icon-${size}.png`), picture.asPng());
  }
}
