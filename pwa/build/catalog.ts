/** The part of the Babel catalogs that a bundle uses. */

import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { po } from "gettext-parser";

// The same pattern as in i18n/extraction.py.
const CALL = /\bt\(\s*"((?:[^"\\]|\\.)*)"/g;

export function messagesIn(source: string): string[] {
  return [...source.matchAll(CALL)].map(([, literal = ""]) => literal.replaceAll('\\"', '"'));
}

export function readCatalog(folder: string, sourceFiles: string[]): Record<string, string> {
  const used = new Set(sourceFiles.flatMap((file) => messagesIn(readFileSync(file, "utf8"))));
  const entries = globSync("*.po", { cwd: folder })
    .sort()
    .flatMap((name) => {
      const { translations } = po.parse(readFileSync(join(folder, name), "utf8"));
      return Object.values(translations[""] ?? {});
    })
    .filter((message) => used.has(message.msgid))
    .map((message) => [message.msgid, message.msgstr[0]]);
  return Object.fromEntries(entries);
}
