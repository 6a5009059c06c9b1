/** Rounded to about 100 m, so that no server's log holds the house that someone is in. */
export function nearestUrl(list: string, lat: number, lon: number): string {
  return `${list}?near=${lat.toFixed(3)},${lon.toFixed(3)}`;
}
