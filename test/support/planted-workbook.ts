import type { DefinedName, TableInfo } from '../../src/spreadsheet/port';
import type { Entry, WorkbookData } from './memory-workbook';

// A workbook with every kind of fault planted in it, beside things that look like faults and are none. It is data
// alone, so a browser test can type it into the workbench. By hand, 0.25 + 4.57 / sqrt(4 * 100) = 0.4785.

const reduce = (row: number) => `=LLR.REDUCE(B${row},C${row},D${row},E${row},F${row},Setup!$B$1)`;

const Loads: Entry[][] = [
  ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use', 'L', 'Span'],
  ['C1', 2, 4, 100, 4, 'residential', reduce(2), 6],
  ['C2', 2, 4, 100, 4, 'residential', 1.1, 6],
  ['C3', 2, 4, 100, 4, 'residential', reduce(4), 6],
  ['C4', 2, 4, 100, 4, 'office', reduce(5), 6],
  ['C5', 2, 4, -100, 4, 'residential', reduce(6), 6],
  ['B1', 2, 2, 10, 1, 'residential', reduce(7), 6],
  ['Total', null, null, '=SUM(D2:D7)', null, null, 5.971],
];

const Column: Entry[][] = [
  ['L0', 'AT', 'Use', 'Floor', 'Roof', 'Unreduced', 'Factor'],
  [1.5, 25, 'roof', '=LLR.TAKEDOWN(A2:A4,4,B2:B4,C2:C4,Setup!$B$1)'],
  [2, 25, 'residential'],
  [2, 25, 'residential'],
];

const Forces: Entry[][] = [
  ['From C1', '=Loads!G2*Loads!D2'],
  ['With a tenth more', '=ROUND(B1*1.1,1)'],
  ['From B1, whose factor is 1', '=Loads!G7*Loads!D7'],
  ['Looked up', '=VLOOKUP("C3",Loads!A:G,7,FALSE)*100'],
  ['Its unreduced load', '=VLOOKUP("C3",Loads!A:G,2,FALSE)*100'],
  ['Told "not reduced"', '=LLR.COMPANION(2,"residential",FALSE,Setup!B1)'],
  ['Told so of a reduced load', '=LLR.COMPANION(Loads!G2,"residential","no",Setup!B1)'],
  ['By hand', '=1.2*600+300+B6*B2'],
  ['By hand, unreduced', '=1.2*600+300+B6*B5'],
];

const envelope = (L: string, fL: string, Lr = '') => [`=LLR.ENVELOPE(Setup!$B$1,600,${L},${Lr},,,,300,,${fL})`];

const Design: Entry[][] = [
  envelope('Loads!G2', '0.5'),
  envelope('Forces!B2', 'Setup!B2'),
  envelope('100*LLR.REDUCE(2,4,100,4)', 'Forces!B6'),
  envelope('Forces!B4', '0.5'),
  envelope('Column!D4', '0.5'),
  envelope('Forces!B2', '1'),
  envelope('Forces!B3', '0.5'),
  envelope('Forces!B5', '0.5'),
  envelope('Column!F4', '0.5', 'Column!E4'),
  envelope('Column!D2:D4', '{0.5;1;0.5}'),
  [],
  [],
  ['=LLR.COMPARE(Setup!B1,2,4,100,4,"residential",600,Forces!B1)'],
  ['=LLR.ENVELOPE("1392",600,200)'],
  ['=LLR.REDUCE(200,4,100,4,,"kgf")'],
  ['=LLR.RPF("wind",10)'],
];

/** The part that any host can calculate for itself. */
export const PLANTED: WorkbookData = {
  sheets: {
    Setup: [
      ['Basis', '1398 kN'],
      ['fL', 0.5],
    ],
    Loads,
    Column,
    Forces,
    Design,
  },
};

/** Each finding of `PLANTED`, in the audit's order. */
export const PLANTED_FINDINGS = [
  'double-relief Forces!B7',
  'double-relief Forces!B8',
  'double-relief Design!A1',
  'double-relief Design!A2',
  'double-relief Design!A3',
  'double-relief Design!A4',
  'double-relief Design!A5',
  'double-relief Design!A12',
  'double-relief Design!A13',
  'overtyped Loads!G3',
  'mixed-basis Design!A14',
  'mixed-basis Design!A15',
  'below-minimum Loads!G5',
  'error Loads!G6',
  'note Design!A16',
];

const names: DefinedName[] = [{ name: 'Live', formula: '=Forces!$B$2' }];
const tables: TableInfo[] = [
  {
    name: 'Members',
    area: { sheet: 'Loads', row: 0, column: 0, rows: 8, columns: 8 },
    columns: Loads[0] as string[],
    hasHeadings: true,
    hasTotals: true,
  },
];
const Saved: Entry[][] = [
  envelope('Live', '0.5'),
  envelope('INDEX(Members[L],1)', '0.5'),
  envelope('INDEX(Members[L0],1)', '0.5'),
  envelope('INDEX(Column!D2#,3,1)', '0.5'),
  [{ formula: '=LLR.REDUCE(2,4,100,4)', shows: 1.2 }],
  [{ formula: '=EVEN(Forces!B1)', shows: 96 }],
  envelope('A6', '0.5'),
  [{ formula: '=LLR.REDUCE(2,4,[1]Areas!B2,4)', shows: 0.957 }],
];

/** With a name, a table and saved values too, which the workbench cannot be given. */
export const PLANTED_IN_FULL: WorkbookData = { sheets: { ...PLANTED.sheets, Saved }, names, tables };

/** What `PLANTED_IN_FULL` adds. Saved!A8 is unchecked. */
export const FURTHER_FINDINGS = [
  'double-relief Saved!A1',
  'double-relief Saved!A2',
  'double-relief Saved!A4',
  'note Saved!A7',
  'stale Saved!A5',
];
