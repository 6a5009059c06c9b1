/** The latest rain, drawn over the zones of a fitted standard. */

import { useMemo } from "preact/hooks";
import { t, writeNumber } from "../i18n/text.ts";
import type { Moment } from "../i18n/times.ts";
import { type Level, rank } from "../sites/levels.ts";
import { firstWhere, type Span } from "../sync/rain.ts";
import { type Criterion, foot, levelAt, type Point } from "./criterion.ts";
import { INDEX_NAMES } from "./indices.ts";
import { pointOf, stepsBack } from "./live.ts";

const [WIDTH, HEIGHT] = [300, 120];
const ROWS = Array.from({ length: HEIGHT + 1 }, (_, row) => row);
const COLUMNS = Array.from({ length: WIDTH }, (_, column) => column);

export function Track(props: { criterion: Criterion; spans: Span[]; asOf: Moment }) {
  const { criterion, spans, asOf } = props;
  const daily = criterion.method === "daily";
  const points = useMemo(() => {
    const steps = stepsBack(spans, asOf, criterion);
    return Array.from({ length: daily ? 7 : 24 }, (_, ago) => pointOf(steps.slice(ago), criterion));
  }, [criterion, spans, asOf, daily]);

  const mostX = 1.1 * Math.max(foot(criterion), ...points.map(([x]) => x));
  const mostY = 1.1 * Math.max(criterion.b, ...points.map(([, y]) => y));
  const place = ([x, y]: Point) => [(WIDTH * x) / mostX, HEIGHT * (1 - y / mostY)];
  const zone = (level: Level) => {
    const edge = ROWS.map((row) => {
      const at = (column: number): Point => [(mostX * column) / WIDTH, mostY * (1 - row / HEIGHT)];
      return [firstWhere(COLUMNS, (c) => rank(levelAt(criterion, at(c))) >= rank(level)), row];
    });
    return <polygon class={level} points={`${edge} ${WIDTH},${HEIGHT} ${WIDTH},0`} />;
  };
  const [now = [0, 0]] = points;
  const [cx, cy] = place(now);
  const across = INDEX_NAMES[daily ? criterion.index : "working"]();
  return (
    <figure class="card track">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={t("The latest rain")}>
        <rect class="normal" width={WIDTH} height={HEIGHT} />
        {zone("warning")}
        {zone("evacuate")}
        <polyline points={`${points.map(place)}`} />
        <circle cx={cx} cy={cy} r="5" />
      </svg>
      <figcaption>
        <strong>
          {across}: {writeNumber(now[0], 1)} mm.
        </strong>{" "}
        {t(
          "The dot is the last reading. Rain moves it up and to the right, into orange and then red.",
        )}
      </figcaption>
    </figure>
  );
}
