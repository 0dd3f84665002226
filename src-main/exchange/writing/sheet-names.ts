const MAX_LENGTH = 31;

function cut(name: string, length: number): string {
  // Never between the halves of one character.
  return name
    .slice(0, length)
    .replace(/[\ud800-\udbff]$/, '')
    .replace(/^[' ]+|[' ]+$/g, '');
}

/** Names that Excel accepts: short, without its forbidden characters, and different whatever their case. */
export function safeSheetNames(names: string[]): string[] {
  // Excel keeps this one for itself.
  const taken = new Set(['history']);
  return names.map((name) => {
    const stem = cut(name.replace(/[\\/?*:[\]\p{Cc}]/gu, '-'), MAX_LENGTH) || 'Sheet';
    let safe = stem;
    for (let copy = 2; taken.has(safe.toLowerCase()); copy++)
      safe = `${cut(stem, MAX_LENGTH - ` (${copy})`.length)} (${copy})`;
    taken.add(safe.toLowerCase());
    return safe;
  });
}
