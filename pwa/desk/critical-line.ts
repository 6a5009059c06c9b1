/** Rings on a proposed standard's chart. Dragging one fills in the form beside it and sends it. */

type Point = [x: number, y: number];

interface Chart {
  frame: { width: number; height: number; most: Point; box: [number, number, number, number] };
  criterion: { method: string; a: number; b: number };
}

function addRings(plot: HTMLElement, form: HTMLFormElement): void {
  const { frame, criterion }: Chart = JSON.parse(plot.dataset.line ?? "");
  const [left, bottom, right, top] = frame.box;
  const [mostX, mostY] = frame.most;
  const upright = criterion.method === "daily";
  const points = upright
    ? [[criterion.b, mostY * 0.8] as Point]
    : twoOnTheLine(criterion, frame.most);

  const svg = shape("svg", plot);
  svg.setAttribute("viewBox", `0 0 ${frame.width} ${frame.height}`);
  const line = shape("polyline", svg);
  const rings = points.map(() => shape("circle", svg));
  const draw = () => {
    const places = points.map(([x, y]) => [
      left + ((right - left) * x) / mostX,
      frame.height - bottom - ((top - bottom) * y) / mostY,
    ]);
    const foot = upright ? [places[0]?.[0], frame.height - bottom] : [];
    line.setAttribute("points", [...places.flat(), ...foot].join(" "));
    for (const [index, ring] of rings.entries()) {
      const [cx, cy] = places[index] ?? [];
      for (const [name, to] of Object.entries({ cx, cy, r: 8 })) ring.setAttribute(name, `${to}`);
    }
  };
  const under = ({ clientX, clientY }: PointerEvent): Point => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
    const shares = [(x - left) / (right - left), (frame.height - bottom - y) / (top - bottom)];
    const [across = 0, up = 0] = shares.map((share) => Math.min(Math.max(share, 0.005), 1));
    return [across * mostX, up * mostY];
  };

  for (const [index, ring] of rings.entries()) {
    ring.addEventListener("pointerdown", (event) => ring.setPointerCapture(event.pointerId));
    ring.addEventListener("pointermove", (event) => {
      if (!ring.hasPointerCapture(event.pointerId)) return;
      const moved = points.map((point, its) => (its === index ? under(event) : point));
      const place = axesMet(moved);
      if (!place) return;
      points.splice(0, points.length, ...moved);
      for (const [name, mm] of Object.entries(place)) form[name].value = mm.toFixed(1);
      draw();
    });
    ring.addEventListener("pointerup", () => form.requestSubmit());
  }
  draw();
}

/** A fifth of the way in from each end of the part that is on the chart. */
function twoOnTheLine({ a, b }: Chart["criterion"], [mostX, mostY]: Point): Point[] {
  const [from, to] = [Math.max(0, (mostY - b) / a), Math.min(mostX, -b / a)];
  return [0.2, 0.8].map((share) => from + (to - from) * share).map((x) => [x, a * x + b]);
}

/** Nothing for a line that does not fall to the right. */
function axesMet([[x1, y1] = [0, 0], second]: Point[]): Record<string, number> | undefined {
  if (!second) return { across: x1 };
  const a = (second[1] - y1) / (second[0] - x1);
  return a < 0 && Number.isFinite(a) ? { across: x1 - y1 / a, up: y1 - a * x1 } : undefined;
}

function shape<Name extends keyof SVGElementTagNameMap>(name: Name, parent: Element) {
  return parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
}

const plot = document.querySelector<HTMLElement>("[data-line]");
const form = document.querySelector<HTMLFormElement>("#line");
if (plot && form) addRings(plot, form);

export {};
