const widths = new Map<string, number>();
const MOST_REMEMBERED = 20_000;

/** Measuring costs more than drawing, and the same codes come back in every frame. */
export function widthOf(context: CanvasRenderingContext2D, text: string): number {
  const key = context.font + text;
  if (widths.size > MOST_REMEMBERED) widths.clear();
  if (!widths.has(key)) widths.set(key, context.measureText(text).width);
  return widths.get(key)!;
}

/** Leaves out the middle, because codes tend to differ at their ends. */
export function shortened(context: CanvasRenderingContext2D, text: string, room: number): string {
  if (widthOf(context, text) <= room) return text;
  const characters = [...text];
  for (let kept = Math.floor(Math.min(characters.length / 2, room / 8)); kept > 0; kept--) {
    const short = [...characters.slice(0, kept), '…', ...characters.slice(-kept)].join('');
    if (widthOf(context, short) <= room) return short;
  }
  return '…';
}
