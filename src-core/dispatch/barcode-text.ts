/** Printable ASCII, and no more of it than fits on a list at a width that scanners read. */
const FITS_CODE_128 = /^[ -~]{1,24}$/;
const STAND_IN_DIGITS = 14;

export const mayBeStandIn = (text: string): boolean => text.length === STAND_IN_DIGITS && /^\d+$/.test(text);

/**
 * What a job's barcode holds: its number or, if Code 128 cannot carry that, digits that follow from it.
 * Printed lists outlive a version of the app, so the digits (64-bit FNV-1a of the UTF-8) must never change.
 */
export function barcodeText(job: string): string {
  if (FITS_CODE_128.test(job)) return job;
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(job)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return String(hash).padStart(STAND_IN_DIGITS, '0').slice(-STAND_IN_DIGITS);
}
