const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY = 0x02014b50;
const ENTRY_LENGTH = 46;
/** In place of a size: the real one is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffffffff;

export interface ZipEntry {
  name: string;
  unpackedSize: number;
}

function zip64Size(extra: Buffer): number {
  for (let at = 0; at + 12 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === 1) return Number(extra.readBigUInt64LE(at + 4));
  }
  return SEE_ZIP64;
}

/** What a zip file says that it holds, read without unpacking anything. Empty if it has no directory. */
export function zipDirectory(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 20 > zip.length) return [];
  const entries: ZipEntry[] = [];
  let at = zip.readUInt32LE(end + 16);
  while (at + ENTRY_LENGTH <= zip.length && zip.readUInt32LE(at) === ENTRY) {
    const nameEnd = at + ENTRY_LENGTH + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const size = zip.readUInt32LE(at + 24);
    entries.push({
      name: zip.toString('utf8', at + ENTRY_LENGTH, nameEnd),
      unpackedSize: size === SEE_ZIP64 ? zip64Size(zip.subarray(nameEnd, extraEnd)) : size,
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}
