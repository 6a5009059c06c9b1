/** A link that opens the phone's SMS composer. iOS wants `&` where everyone else wants `?`. */
export function composerLink(number: string | null, text: string, userAgent: string): string {
  const separator = /iPhone|iPad|iPod|Macintosh/.test(userAgent) ? "&" : "?";
  return `sms:${number ?? ""}${separator}body=${encodeURIComponent(text)}`;
}
