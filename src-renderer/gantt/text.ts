const widthsByFont = new Map<string, Map<string, number>>();
const MOST_REMEMBERED = 20_000;

/** Measures in the context's present font. That costs more than drawing, and the same codes come back in every frame. */
export function widthsIn(context: CanvasRenderingContext2D): (text: string) => number {
  const { font } = context;
  const widths = widthsByFont.get(font) ?? new Map<string, number>();
  widthsByFont.set(font, widths);
  if (widths.size > MOST_REMEMBERED) widths.clear();
  return (text) => widths.get(text) ?? widths.set(text, context.measureText(text).width).get(text)!;
}

export const widthOf = (context: CanvasRenderingContext2D, text: string): number => widthsIn(context)(text);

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
