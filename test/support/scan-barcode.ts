import { BitArray, Code128Reader } from '@zxing/library';

const PIXELS_A_MODULE = 3;

/** Draws one line across each barcode of a page, and reads it with ZXing. */
export function scanBarcodes(html) {
  return [...html.matchAll(/<svg class="barcode"[^>]*viewBox="0 0 (\d+) 1"[^>]*><path d="([^"]*)"/g)].map(
    ([, width, path]) => {
      const line = new BitArray(width * PIXELS_A_MODULE);
      for (const [, from, length] of path.matchAll(/M(\d+) 0h(\d+)/g))
        line.setRange(from * PIXELS_A_MODULE, (Number(from) + Number(length)) * PIXELS_A_MODULE);
      return new Code128Reader().decodeRow(0, line).getText();
    },
  );
}
