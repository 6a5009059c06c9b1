/** The code in an invitation's link, or in the code as typed; undefined for any other text. */
export function invitationCode(text: string): string | undefined {
  const code = /#join=([^&]*)/.exec(text)?.[1] ?? text.trim();
  return /^[a-z0-9][a-z0-9 -]{3,31}$/i.test(code) ? code.toUpperCase() : undefined;
}
