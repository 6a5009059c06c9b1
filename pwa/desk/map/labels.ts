/** Names on the map. With no tiles, they are all that tells a reader where they are. */

import * as L from "leaflet";

export interface Label {
  text: string;
  at: L.LatLng;
  /** "site" for a marker's name; otherwise the area's symbol. */
  kind: string;
  area?: L.LatLngBounds;
}

const LETTER_WIDTH = 7;
const HALF_HEIGHT = 8;
export const MARKER_RADIUS = 14;

/** Show those that fit without touching a marker or an earlier label. */
export function placeLabels(map: L.Map, layer: L.LayerGroup, labels: Label[]): void {
  layer.clearLayers();
  const pixel = (at: L.LatLng) => map.latLngToContainerPoint(at);
  const frame = L.bounds([0, 0], map.getSize());
  const taken = labels
    .filter((label) => !label.area)
    .map((label) => around(pixel(label.at), MARKER_RADIUS - 2, MARKER_RADIUS - 2));

  for (const { text, at, kind, area } of labels) {
    const half = (text.length * LETTER_WIDTH) / 2;
    if (area && pixel(area.getNorthEast()).x - pixel(area.getSouthWest()).x < 2.4 * half) continue;
    const [beside, below] = [MARKER_RADIUS + half, MARKER_RADIUS + HALF_HEIGHT];
    const offsets = area
      ? [L.point(0, 0)]
      : [L.point(0, below), L.point(0, -below), L.point(beside, 0), L.point(-beside, 0)];
    const room = offsets
      .map((offset) => around(pixel(at).add(offset), half, HALF_HEIGHT))
      .find((box) => frame.contains(box) && !taken.some((other) => other.overlaps(box)));
    if (!room) continue;
    taken.push(room);
    const html = Object.assign(document.createElement("span"), { textContent: text });
    const icon = L.divIcon({ html, className: `label ${kind}`, iconSize: room.getSize() });
    const centre = map.containerPointToLatLng(room.getCenter());
    L.marker(centre, { icon, interactive: false, keyboard: false }).addTo(layer);
  }
}

function around(centre: L.Point, across: number, up: number): L.Bounds {
  return L.bounds(centre.subtract([across, up]), centre.add([across, up]));
}
