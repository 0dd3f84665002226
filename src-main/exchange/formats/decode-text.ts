import { isUtf8 } from 'node:buffer';
import { ENCODINGS, type Encoding } from '../../../src-core/import/choices';

export interface DecodedText {
  text: string;
  /** The code page, if the file does not say which and is not UTF-8. */
  assumed?: string;
}

const beginsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (beginsWith(bytes, [0xff, 0xfe, 0, 0])) return 'utf-32le';
  if (beginsWith(bytes, [0, 0, 0xfe, 0xff])) return 'utf-32be';
  if (beginsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (beginsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero beside each ASCII character.
  const zeros = [0, 0];
  const head = bytes.subarray(0, 1000);
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Accented Latin letters can pass for CP949 too, but hardly ever for its 2,350 everyday syllables. */
function isMostlyHangul(bytes: Uint8Array): boolean {
  let [everyday, other] = [0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x80) continue;
    if (bytes[i] >= 0xb0 && bytes[i] <= 0xc8 && bytes[i + 1] >= 0xa1) everyday++;
    else other++;
    i++;
  }
  return everyday >= other;
}

/** Whether a file that is not valid UTF-8 is meant to be: most of its characters are sound. */
function isBrokenUtf8(buffer: Buffer): boolean {
  const unusual = buffer.toString().replace(/[\s -~]+/g, '');
  return unusual.replaceAll('\ufffd', '').length > 0.75 * unusual.length;
}

/** `stated` is for files that are not Unicode. Undefined if the encoding is none that we know. */
export async function decodeText(bytes: Uint8Array, stated?: Encoding): Promise<DecodedText | undefined> {
  const wide = wideEncoding(bytes);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!wide && isUtf8(buffer)) return { text: new TextDecoder().decode(buffer) };

  const { default: iconv } = await import('iconv-lite');
  if (wide) return { text: iconv.decode(buffer, wide) };
  if (stated) {
    const text = iconv.decode(buffer, stated);
    return text.includes('\ufffd') ? undefined : { text };
  }
  const korean = iconv.decode(buffer, 'cp949');
  if (!korean.includes('\ufffd') && isMostlyHangul(bytes)) return { text: korean, assumed: ENCODINGS.cp949 };
  const western = iconv.decode(buffer, 'windows-1252');
  // No Western word has four accented letters in a row; Cyrillic or Japanese taken for Western does.
  if (/[^\s -~]{4}|\ufffd/.test(western) || isBrokenUtf8(buffer)) return undefined;
  return { text: western, assumed: ENCODINGS['windows-1252'] };
}
