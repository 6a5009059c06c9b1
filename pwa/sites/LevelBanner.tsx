/** A level by word and shape as well as colour. */

import type { ComponentChildren } from "preact";
import { LEVEL_NAMES, type Level } from "./levels.ts";

const CIRCLE = "M12 1.5a10.5 10.5 0 1 0 0 21 10.5 10.5 0 0 0 0-21";
const SHAPES: Record<Level, { shape: string; mark: string }> = {
  unknown: {
    shape: "M3 2h18l1 1v18l-1 1H3l-1-1V3z",
    mark: "M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1-1.5 2M12 17.5h.01",
  },
  normal: { shape: CIRCLE, mark: "M7.5 12.5l3 3 6-6.5" },
  beware: { shape: "M12 .5L23.5 12 12 23.5.5 12z", mark: "M12 7.5v5M12 16.3h.01" },
  warning: { shape: "M12 1.5l11.5 20.5H.5z", mark: "M12 9.5v5M12 18.3h.01" },
  evacuate: { shape: "M7.5 1h9L23 7.5v9L16.5 23h-9L1 16.5v-9z", mark: "M12 6.5v6.5M12 17.2h.01" },
};

export function LevelShape({ level }: { level: Level }) {
  return (
    <svg class="level-shape" viewBox="0 0 24 24" aria-hidden="true">
      <path d={SHAPES[level].shape} />
      <path d={SHAPES[level].mark} />
    </svg>
  );
}

export function LevelBanner({ level, children }: { level: Level; children: ComponentChildren }) {
  return (
    <div class={`level ${level}`} data-level={level}>
      <LevelShape level={level} />
      <div>
        <strong class="level-name">{LEVEL_NAMES[level]()}</strong>
        {children}
      </div>
    </div>
  );
}
