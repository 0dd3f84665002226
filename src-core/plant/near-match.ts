/** Decomposed, so that a Korean syllable counts as the letters that it is typed with. An O after a digit is a zero. */
const loose = (code: string): string =>
  code
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s_.\-–—]+/g, '')
    .replace(/(?<=\d)o+/g, (letters) => '0'.repeat(letters.length))
    .replace(/(?<!\d)0+(?=\d)/g, '');

/** Whether one slip of the keyboard makes one text of the other: a character added, lost, changed or swapped. */
function oneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restIsSame = (skipA: number, skipB: number): boolean => a.slice(same + skipA) === b.slice(same + skipB);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return restIsSame(1, 0) || restIsSame(0, 1) || restIsSame(1, 1) || (swapped && restIsSame(2, 2));
}

/** The known code that `code` was most likely meant to be. */
export function nearMatch(code: string, known: Iterable<string>): string | undefined {
  const wanted = loose(code);
  let slip: string | undefined;
  for (const candidate of known) {
    const other = loose(candidate);
    if (other === wanted) return candidate;
    if (wanted.length > 2 && oneSlipApart(wanted, other)) slip ??= candidate;
  }
  return slip;
}

/** A sentence, with a space before it, that offers the near match; nothing if there is none. */
export function didYouMean(code: string, known: Iterable<string>): string {
  const match = nearMatch(code, known);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}
