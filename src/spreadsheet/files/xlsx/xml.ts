import { SaxesParser } from 'saxes';
import { MEGABYTE } from '../../limits';
import { FileError } from '../file-error';
import { FILES } from '../text';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their namespace prefix, which differs from one program to the next. */
export interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element held, where it held no other element. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one part of a workbook. XML that is cut short or malformed is refused, so that no row goes missing. */
export function readXml(part: Uint8Array | undefined, reader: XmlReader): void {
  if (!part) return;
  const parser = new SaxesParser();
  let text = '';
  parser.on('error', (error) => {
    throw new FileError(FILES.damagedPart(error.message));
  });
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    reader.open?.(localName(name), attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => reader.close?.(localName(name), text));

  const decoder = new TextDecoder(part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8');
  for (let at = 0; at < part.length; at += MEGABYTE)
    parser.write(decoder.decode(part.subarray(at, at + MEGABYTE), { stream: true }));
  parser.close();
}

export const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** A workbook writes the letters that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_')) return text;
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);
}

/** For users' text, which may hold anything. */
export function escapeText(text: string): string {
  // eslint-disable-next-line no-control-regex
  const unwritable = /[\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-f]{4}_)/gi;
  return escapeXml(text).replace(unwritable, (letter) => `_x${letter.charCodeAt(0).toString(16).padStart(4, '0')}_`);
}
