// A spreadsheet that opens a CSV file runs any cell that looks like a formula. An apostrophe before it keeps it text.

export const guardFormula = (text: string): string => (/^'*[=+\-@]/.test(text) ? `'${text}` : text);

/** Undoes `guardFormula`, and the `="0012"` with which other programs keep leading zeros. */
export function unguard(text: string): string {
  if (text[0] === '=') return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" && /^'+[=+\-@]/.test(text) ? text.slice(1) : text;
}
