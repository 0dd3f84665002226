// The small parts of an .xlsx file: which sheets it has, its shared texts and its styles.
import { posix } from 'node:path';
import { unescapeXml, walkXml, type XmlVisitor } from './walk-xml';
import type { ZipPart } from '../zip';

export interface XlsxOutline {
  sheets: { name: string; part: ZipPart; isHidden: boolean }[];
  texts?: ZipPart;
  styles?: ZipPart;
  is1904: boolean;
  /** The program that wrote it leaves calculating to the next that opens it. */
  awaitsCalculation: boolean;
}

type PartFinder = (path: string) => ZipPart | undefined;

/** The formats that a workbook names by number alone. From 27 to 36 and 50 to 58 they are East Asian Excel's. */
const BUILT_IN: [first: number, last: number, pattern: string][] = [
  [9, 10, '0%'],
  [14, 17, 'y-m-d'],
  [18, 21, 'h:mm'],
  [22, 22, 'y-m-d h:mm'],
  [27, 31, 'y-m-d'],
  [32, 33, 'h:mm'],
  [34, 36, 'y-m-d'],
  [45, 47, 'h:mm'],
  [50, 58, 'y-m-d'],
];

export const isTrue = (value?: string): boolean => value === '1' || value === 'true';

async function relationsOf(path: string, find: PartFinder): Promise<{ id: string; type: string; path: string }[]> {
  const { dir, base } = posix.parse(path);
  const part = find(posix.join(dir, '_rels', `${base}.rels`));
  const relations: { id: string; type: string; path: string }[] = [];
  if (!part) return relations;
  await walkXml(part, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id = '', Type = '', Target = '' } = attributes();
      relations.push({ id, type: posix.basename(Type), path: posix.resolve('/', dir, unescapeXml(Target)).slice(1) });
    },
  });
  return relations;
}

/** Undefined if the parts are not those of a workbook in XML. */
export async function outlineOf(parts: ZipPart[]): Promise<XlsxOutline | undefined> {
  const byName = new Map(parts.map((part) => [part.name.toLowerCase(), part]));
  const find: PartFinder = (path) => byName.get(path.toLowerCase());
  const path = (await relationsOf('', find)).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = find(path);
  if (!workbook || !path.endsWith('.xml')) return undefined;

  const relations = await relationsOf(path, find);
  const related = (kind: string): ZipPart | undefined =>
    find(relations.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`);
  const outline: XlsxOutline = {
    sheets: [],
    texts: related('sharedStrings'),
    styles: related('styles'),
    is1904: false,
    awaitsCalculation: false,
  };
  await walkXml(workbook, {
    open(name, attributes) {
      if (name === 'workbookPr') outline.is1904 ||= isTrue(attributes().date1904);
      if (name === 'calcPr') outline.awaitsCalculation = isTrue(attributes().fullCalcOnLoad);
      if (name !== 'sheet') return;
      const id = Object.entries(attributes()).find(([key]) => key.endsWith(':id'))?.[1];
      const relation = relations.find((each) => each.id === id);
      // Such as a chart, or an old macro sheet.
      if (relation ? relation.type !== 'worksheet' : !id) return;
      const part = relation && find(relation.path);
      if (!part) throw new Error('A sheet is missing.');
      const { name: own = '', state = 'visible' } = attributes();
      outline.sheets.push({ name: unescapeCell(unescapeXml(own)), part, isHidden: state !== 'visible' });
    },
  });
  return outline;
}

/** In a workbook, `_x000D_` stands for a character. */
export const unescapeCell = (text: string): string =>
  text.includes('_x') ? text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))) : text;

/** Gathers the runs of a rich text, without the guide to pronouncing it that East Asian Excel adds. */
export class TextRuns implements XmlVisitor {
  private gathered = '';
  private isInRun = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInRun = (name === 't' || name === 'v') && !this.isInGuide;
  }

  text(text: string): void {
    if (this.isInRun) this.gathered += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInRun = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    return text;
  }
}

export async function sharedTexts(part: ZipPart, onRead: (bytes: number) => void): Promise<string[]> {
  const texts: string[] = [];
  const runs = new TextRuns();
  const visitor: XmlVisitor = {
    open: (name) => runs.open(name),
    text: (text) => runs.text(text),
    close: (name) => (name === 'si' ? texts.push(unescapeCell(runs.take())) : runs.close(name)),
  };
  await walkXml(part, visitor, onRead);
  return texts;
}

export async function cellStyles(part: ZipPart): Promise<{ pattern: string; isStruck: boolean }[]> {
  const own = new Map<number, string>();
  const isFontStruck: boolean[] = [];
  const styles: { id: number; font: number }[] = [];
  let list = '';
  await walkXml(part, {
    open(name, attributes) {
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'xf' && list === 'cellXfs')
        styles.push({ id: Number(attributes().numFmtId), font: Number(attributes().fontId) });
      if (name === 'font' && list === 'fonts') isFontStruck.push(false);
      if (name === 'strike' && list === 'fonts')
        isFontStruck[isFontStruck.length - 1] = isTrue(attributes().val ?? '1');
      if (name === 'numFmt' && list === 'numFmts')
        own.set(Number(attributes().numFmtId), unescapeXml(attributes().formatCode ?? ''));
    },
  });
  return styles.map(({ id, font }) => ({
    pattern: own.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? '',
    isStruck: isFontStruck[font] ?? false,
  }));
}
