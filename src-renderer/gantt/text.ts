const widths = new Map<string, number>();
const MOST_REMEMBERED = 20_000;

/** Measuring costs more than drawing, and the same codes come back in every frame. */
export function widthOf(context: CanvasRenderingContext2D, text: string): number {
  const key = context.font + text;
  if (widths.size > MOST_REMEMBERED) widths.clear();
  if (!widths.has(key)) widths.set(key, context.measureText(text).width);
  return widths.get(key)!;
}

export function shortened(context: CanvasRenderingContext2D, text: string, room: number): string {
  if (widthOf(context, text) <= room) return text;
  const characters = [...text].slice(0, room / 2);
  while (characters.length > 0 && widthOf(context, `${characters.join('')}…`) > room) characters.pop();
  return characters.length > 0 ? `${characters.join('')}…` : '';
}
