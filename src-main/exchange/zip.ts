import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';

export interface ZipPart {
  name: string;
  /** Unpacked. Reading fails if the part turns out larger. */
  size: number;
  /** Fails at its end if the content is not what was packed. */
  read(): AsyncIterable<Buffer>;
}

/** Reads only the directory, so that nothing is unpacked before its size is known. */
export async function zipParts(bytes: Buffer): Promise<ZipPart[]> {
  const { default: yauzl } = await import('yauzl');
  const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true, decodeStrings: false });
  const parts: ZipPart[] = [];
  for await (const entry of zip.eachEntry()) {
    async function* read(): AsyncIterable<Buffer> {
      let sum = 0;
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        sum = crc32(chunk, sum);
        yield chunk;
      }
      if (sum !== entry.crc32) throw new Error('The checksum does not match.');
    }
    const name = entry.fileNameRaw.toString().replaceAll('\\', '/').replace(/^\//, '');
    parts.push({ name, size: entry.uncompressedSize, read });
  }
  return parts;
}

export async function zipOf(files: { name: string; bytes: Uint8Array }[]): Promise<Uint8Array> {
  const { default: yazl } = await import('yazl');
  const zip = new yazl.ZipFile();
  for (const { name, bytes } of files) zip.addBuffer(Buffer.from(bytes), name);
  zip.end();
  return buffer(zip.outputStream);
}
