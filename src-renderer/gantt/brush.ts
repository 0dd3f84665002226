import type { Palette } from '../shell/palette';

const STRIPE_PIXELS = 6;
const DIMMED = 0.35;
/** A label must still be read. */
const DIMMED_TEXT = 0.65;

interface Paints {
  palette: Palette;
  lateFill: CanvasPattern;
}

export interface Brush extends Paints {
  context: CanvasRenderingContext2D;
  /** Device pixels to a CSS pixel. */
  ratio: number;
  /** For the work that the selected order does not concern. */
  dimmed: Paints;
}

function stripes(context: CanvasRenderingContext2D, palette: Palette, ratio: number): CanvasPattern {
  const size = Math.round(STRIPE_PIXELS * ratio);
  const tile = new OffscreenCanvas(size, size).getContext('2d')!;
  tile.fillStyle = palette.late;
  tile.fillRect(0, 0, size, size);
  tile.strokeStyle = palette['late-stripe'];
  tile.lineWidth = 1.2 * ratio;
  for (const shift of [-size, 0, size]) {
    tile.moveTo(shift - size, 2 * size);
    tile.lineTo(shift + 2 * size, -size);
  }
  tile.stroke();
  const pattern = context.createPattern(tile.canvas, 'repeat')!;
  pattern.setTransform(new DOMMatrix().scale(1 / ratio));
  return pattern;
}

/** Mixed with the surface beforehand: without a graphics card, a translucent bar takes far longer to paint. */
function dimmedPalette(palette: Palette): Palette {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  function mixed(colour: string, strength = DIMMED): string {
    for ([pixel.fillStyle, pixel.globalAlpha] of [[palette.surface, 1] as const, [colour, strength] as const])
      pixel.fillRect(0, 0, 1, 1);
    return `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join(' ')})`;
  }
  const names = ['work', 'work-lit', 'late', 'late-stripe', 'setup', 'bad'] as const;
  const text = mixed(palette.text, DIMMED_TEXT);
  return { ...palette, ...Object.fromEntries(names.map((name) => [name, mixed(palette[name])])), text };
}

export function makeBrush(canvas: HTMLCanvasElement, palette: Palette, ratio: number): Brush {
  const context = canvas.getContext('2d', { alpha: false })!;
  const paintsOf = (colours: Palette): Paints => ({ palette: colours, lateFill: stripes(context, colours, ratio) });
  return { context, ratio, ...paintsOf(palette), dimmed: paintsOf(dimmedPalette(palette)) };
}
