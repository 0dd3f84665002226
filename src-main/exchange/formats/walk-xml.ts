import { Parser } from 'saxen';
import type { ZipPart } from '../zip';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes. Values of attributes still have their entities. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoder cuts characters down to 16 bits. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code: string, name: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

const localName = (name: string): string => (name.length > 2 ? name.slice(name.indexOf(':') + 1) : name);

function encodingOf(head: Buffer): string {
  return head[0] === 0xff ? 'utf-16le' : head[0] === 0xfe ? 'utf-16be' : 'utf-8';
}

/** As a stream: a sheet's XML is many times the size of its cells. `onRead` is told of each piece. */
export async function walkXml(part: ZipPart, visitor: XmlVisitor, onRead?: (bytes: number) => void): Promise<void> {
  const parser = new Parser()
    .on('openTag', (name, attributes) => visitor.open(localName(name), attributes))
    .on('closeTag', (name) => visitor.close?.(localName(name)))
    .on('text', (text) => visitor.text?.(unescapeXml(text)))
    .on('cdata', (text) => visitor.text?.(text));
  let decoder: TextDecoder | undefined;
  for await (const chunk of part.read()) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    parser.write(decoder.decode(chunk, { stream: true }));
    onRead?.(chunk.length);
  }
  parser.end();
}
