import type { Sheet } from '../../sheet';
import { FileError } from '../file-error';
import type { WorkbookFile } from '../open-workbook';
import { FILES } from '../text';
import { readMeanings } from './number-formats';
import { readSheet } from './read-sheet';
import type { Shared } from './saved-cells';
import { isTrue, readXml, unescapeText } from './xml';

/** A worksheet that is parsed only if it is wanted. */
export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  /** Its place among all the tabs, charts too. */
  readonly tab: number;
  readonly xml: Uint8Array;
  /** The parts that define its tables. */
  tables(): Uint8Array[];
  read(): Sheet;
}

export interface WorkbookParts {
  /** In the order of their tabs. */
  readonly sheets: SheetEntry[];
  readonly shared: Shared;
  /** The part that lists the sheets and the defined names. */
  readonly xml: Uint8Array | undefined;
  readonly styles: Uint8Array | undefined;
  /** "Precision as displayed". */
  readonly roundsAsShown: boolean;
}

interface Relationship {
  readonly id: string | undefined;
  readonly kind: string;
  readonly path: string;
}

const lastPart = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The part that a link from `owner` leads to. */
function resolved(owner: string, target: string): string {
  const folders = target.startsWith('/') ? [] : owner.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') folders.pop();
    else if (step !== '.' && step !== '') folders.push(step);
  }
  return folders.join('/');
}

/** The worksheets of a workbook, in the order of its tabs. */
export function listSheets(file: WorkbookFile): SheetEntry[] {
  return findParts(file).sheets;
}

export function findParts({ parts }: WorkbookFile): WorkbookParts {
  const byPath = new Map([...parts].map(([path, bytes]) => [path.toLowerCase(), bytes]));
  const part = (path: string | undefined): Uint8Array | undefined => byPath.get(path?.toLowerCase() ?? '');

  function relationshipsOf(owner: string): Relationship[] {
    const found: Relationship[] = [];
    readXml(part(resolved(owner, `_rels/${lastPart(owner)}.rels`)), {
      open(_, { Id, Type = '', Target }) {
        if (Target) found.push({ id: Id, kind: lastPart(Type), path: resolved(owner, Target) });
      },
    });
    return found;
  }
  const pathOf = (kind: string, among: Relationship[]): string | undefined => among.find((r) => r.kind === kind)?.path;

  const workbook = pathOf('officeDocument', relationshipsOf('')) ?? 'xl/workbook.xml';
  const related = relationshipsOf(workbook);
  const styles = part(pathOf('styles', related));
  const shared: Shared = {
    strings: readStrings(part(pathOf('sharedStrings', related))),
    meanings: readMeanings(styles),
    from1904: false,
    neverCalculated: false,
  };
  const sheets: SheetEntry[] = [];
  let tab = -1;
  let roundsAsShown = false;
  readXml(part(workbook), {
    open(element, attributes) {
      if (element === 'workbookPr') shared.from1904 ||= isTrue(attributes.date1904);
      if (element === 'calcPr') shared.neverCalculated = isTrue(attributes.fullCalcOnLoad);
      if (element === 'calcPr') roundsAsShown = !isTrue(attributes.fullPrecision ?? '1');
      if (element !== 'sheet') return;
      tab++;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const link = related.find((relationship) => relationship.id === id);
      // Charts have tabs too.
      if (link && link.kind !== 'worksheet') return;
      const name = unescapeText(attributes.name ?? '');
      const xml = part(link?.path);
      if (!xml) throw new FileError(FILES.damagedPart(link?.path ?? name));
      sheets.push({
        name,
        hidden: (attributes.state ?? 'visible') !== 'visible',
        tab,
        xml,
        tables: () =>
          relationshipsOf(link?.path ?? '').flatMap(({ kind, path }) => (kind === 'table' && part(path)) || []),
        read: () => readSheet(name, xml, shared),
      });
    },
  });
  if (sheets.length === 0) throw new FileError(FILES.notAWorkbook);
  return { sheets, shared, xml: part(workbook), styles, roundsAsShown };
}

function readStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  // A phonetic guide has text of its own, which is no part of the cell's.
  let inGuide = false;
  readXml(xml, {
    open(name) {
      if (name === 'si') runs = '';
      if (name === 'rPh') inGuide = true;
    },
    close(name, text) {
      if (name === 't' && !inGuide) runs += text;
      if (name === 'rPh') inGuide = false;
      if (name === 'si') strings.push(unescapeText(runs));
    },
  });
  return strings;
}
