import JsBarcode from 'jsbarcode';

/** In modules, the width of the narrowest bar. */
const QUIET_ZONE = 10;
/** Three dots of a 300 dpi printer. */
const MODULE_MM = 0.254;
const WIDEST_MM = 66;

/** `text`, which `barcodeText` gave, in Code 128. */
export function barcodeSvg(text: string): string {
  const target: { encodings?: { data: string }[] } = {};
  JsBarcode(target, text, { format: 'CODE128' });
  const modules = target.encodings!.map(({ data }) => data).join('');
  const bars = [...modules.matchAll(/1+/g)].map(
    ({ index, 0: { length } }) => `M${QUIET_ZONE + index} 0h${length}v1h-${length}z`,
  );
  const width = modules.length + 2 * QUIET_ZONE;
  const size = `width="${Math.min(WIDEST_MM, width * MODULE_MM).toFixed(2)}mm" height="5.5mm"`;
  return `<svg class="barcode" aria-hidden="true" ${size} viewBox="0 0 ${width} 1" preserveAspectRatio="none"><path d="${bars.join('')}"/></svg>`;
}
