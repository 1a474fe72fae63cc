// Four floors of flats over an office floor and parking, with columns on a 6 × 5 m grid.
import { type Language, type Text, ltr } from '../../i18n/text';
import type { Column, ExampleSheet } from './sheet';
import { EXAMPLE as TEXT, EXAMPLE_NAMES as NAME } from './text';

export interface Units {
  readonly basis: string;
  readonly force: string;
  /** The figures below are in kN. */
  readonly perKilonewton: number;
  readonly loadFormat: string;
}

/** Iranian offices work in kgf. */
export const UNITS: Readonly<Record<Language, Units>> = {
  en: { basis: '1398 kN', force: 'kN', perKilonewton: 1, loadFormat: '0.00' },
  fa: { basis: '1398 kgf fa', force: 'kgf', perKilonewton: 100, loadFormat: '0' },
};

/** `members` is the first sheet's name as a formula spells it. */
export interface Context extends Units {
  readonly members: string;
}

const [WHOLE, FRACTION] = ['#,##0', '0.000'];
const AREA: Column = { heading: 'AT (m²)', format: '0.0' };
/** A column that a formula to its left spills into, heading and all. */
const spilt = (format?: string, answer = false): Column => ({ heading: null, format, answer });
const withUnit = (name: Text, unit: string): Text => ({
  en: `${name.en} (${unit})`,
  fa: `${name.fa} ${ltr(`(${unit})`)}`,
});

export function membersSheet({ basis, force, loadFormat }: Context): ExampleSheet {
  const described = [{ heading: TEXT.mark }, { heading: TEXT.memberType }, { heading: TEXT.occupancy }, AREA];
  const load = (symbol: string, formula: string): Column => ({
    heading: `${symbol} (${force}/m²)`,
    formula,
    format: loadFormat,
  });
  return {
    title: TEXT.membersTitle,
    note: TEXT.membersNote,
    columnWidths: [10, 29, 15, 10, 12, 14, 14, 12, 14],
    setting: [TEXT.basis, basis, TEXT.basisNote],
    tables: [
      {
        at: 6,
        caption: TEXT.floorMembers,
        columns: [
          ...described,
          { heading: TEXT.floors, format: WHOLE },
          load('L0', '=LLR.LIVELOAD(C8:C15,$B$4)'),
          { heading: 'KLL', formula: '=LLR.KLL(B8:B15)', format: WHOLE },
          { heading: TEXT.factor, formula: '=LLR.FACTOR(C8:C15,B8:B15,D8:D15,E8:E15,,$B$4)', format: FRACTION },
          { ...load('L', '=LLR.REDUCE(C8:C15,B8:B15,D8:D15,E8:E15,,$B$4)'), answer: true },
        ],
        rows: [
          ['B1', NAME.interiorBeam, NAME.residential, 30, 1],
          ['B2', NAME.edgeBeam, NAME.residential, 15, 1],
          ['B3', NAME.interiorBeam, NAME.office, 30, 1],
          ['B4', NAME.interiorBeam, NAME.parking, 30, 1],
          ['B5', NAME.interiorBeam, NAME.restaurant, 30, 1],
          ['C1', NAME.interiorColumn, NAME.residential, 120, 4],
          ['C2', NAME.exteriorColumn, NAME.residential, 60, 4],
          ['C3', NAME.exteriorColumn, NAME.residential, 30, 4],
        ],
      },
      {
        at: 17,
        caption: TEXT.roofMembers,
        columns: [
          ...described,
          { heading: TEXT.slope, format: WHOLE },
          load('L0', '=LLR.LIVELOAD(C19:C20,$B$4)'),
          { ...load('Lr', '=LLR.ROOF(C19:C20,D19:D20,E19:E20,$B$4)'), answer: true },
        ],
        rows: [
          ['RB1', NAME.interiorBeam, NAME.roof, 30, 2],
          ['RB2', NAME.edgeBeam, NAME.roof, 15, 2],
        ],
      },
    ],
  };
}

export function columnSheet({ members, force, perKilonewton, loadFormat }: Context): ExampleSheet {
  const basis = `${members}!$B$4`;
  const storeys = [
    { level: TEXT.roofLevel, use: NAME.roof, partition: 0, dead: 6.5, earthquake: 15 },
    { level: TEXT.typicalLevels, use: NAME.residential, partition: 1, dead: 6, earthquake: 180 },
    { level: 1, use: NAME.office, partition: 1, dead: 6, earthquake: 240 },
    { level: TEXT.groundLevel, use: NAME.parking, partition: 0, dead: 6, earthquake: 280 },
  ];
  const perArea = (name: Text): Column => ({ heading: withUnit(name, `${force}/m²`), format: loadFormat });
  const effect = (symbol: string): Column => ({ heading: `${symbol} (${force})`, format: WHOLE });
  const [area, selfWeight, snow] = [30, 15, 30];
  return {
    title: TEXT.columnTitle,
    note: TEXT.columnNote,
    columnWidths: [12, 12, 15, 10, 10, 10, 12, 25, 12, 17, 10, 10, 11, 11, 20],
    tables: [
      {
        at: 4,
        caption: withUnit(TEXT.takedown, force),
        columns: [
          { heading: TEXT.storey },
          { heading: TEXT.occupancy },
          { heading: TEXT.memberType },
          AREA,
          perArea(TEXT.partition),
          perArea(TEXT.dead),
          { heading: withUnit(TEXT.selfWeight, force), format: WHOLE },
          { heading: { formula: `=LLR.COLUMNLOADS(A5:G9,${basis})` }, format: WHOLE, answer: true },
          ...[WHOLE, WHOLE, FRACTION, undefined, WHOLE].map((format) => spilt(format)),
          spilt(WHOLE, true),
          spilt(),
        ],
        rows: storeys.map(({ level, use, partition, dead }) => [
          level,
          use,
          NAME.interiorColumn,
          area,
          ...[partition, dead, selfWeight].map((load) => load * perKilonewton),
        ]),
      },
      {
        at: 11,
        caption: TEXT.envelope,
        columns: [
          { heading: TEXT.storey },
          { ...effect('D'), eachRow: (row) => `=M${row - 7}` },
          { ...effect('L'), eachRow: (row) => `=H${row - 7}` },
          { ...effect('Lr'), eachRow: (row) => `=I${row - 7}` },
          effect('S'),
          effect('E'),
          {
            heading: { formula: `=LLR.HEADERS("ENVELOPE",${basis})` },
            formula: `=LLR.ENVELOPE(${basis},B13:B16,C13:C16,D13:D16,E13:E16,,,F13:F16)`,
            format: WHOLE,
            answer: true,
          },
          spilt(),
          spilt(WHOLE),
          spilt(),
        ],
        rows: storeys.map(({ level, earthquake }) => [
          level,
          null,
          null,
          null,
          snow * perKilonewton,
          earthquake * perKilonewton,
        ]),
      },
    ],
  };
}

export function routesSheet({ members, force, perKilonewton }: Context): ExampleSheet {
  const beams = (column: string): string => `${members}!${column}8:${column}12`;
  const [basis, type, use, area, floors] = [`${members}!$B$4`, beams('B'), beams('C'), beams('D'), beams('E')];
  // Dead and live are w·l²/12 on a 6 m span; then the earthquake's.
  const moments = [
    [112, 30, 15],
    [56, 15, 70],
    [112, 37.5, 130],
    [98, 45, 90],
    [112, 75, 130],
  ];
  return {
    title: TEXT.routesTitle,
    note: TEXT.routesNote,
    columnWidths: [9, 14, 10, 10, 10, 12, 12, 12, 12, 14, 11],
    tables: [
      {
        at: 4,
        caption: withUnit(TEXT.endMoments, `${force}·m`),
        columns: [
          { heading: TEXT.mark, eachRow: (row) => `=${members}!A${row + 2}` },
          { heading: TEXT.occupancy, eachRow: (row) => `=${members}!C${row + 2}` },
          ...['D', 'L', 'E'].map((heading) => ({ heading, format: WHOLE })),
          {
            heading: { formula: `=LLR.HEADERS("COMPARE",${basis})` },
            formula: `=LLR.COMPARE(${basis},${use},${type},${area},${floors},${use},C6:C10,D6:D10,,,,,E6:E10)`,
            format: WHOLE,
          },
          ...[WHOLE, WHOLE, WHOLE].map((format) => spilt(format)),
          spilt(undefined, true),
          spilt('0.0%', true),
        ],
        rows: moments.map((effects) => [null, null, ...effects.map((effect) => effect * perKilonewton)]),
      },
    ],
  };
}

export function lifeSheet(): ExampleSheet {
  return {
    title: TEXT.lifeTitle,
    note: TEXT.lifeNote,
    columnWidths: [14, 13, 13, 13, 13, 22],
    tables: [
      {
        at: 4,
        caption: TEXT.lifeFactors,
        columns: [
          { heading: TEXT.life, format: WHOLE },
          { heading: NAME.live, formula: '=LLR.RPF(B5:E5,A6:A11)', format: FRACTION },
          ...[NAME.wind, NAME.snow, NAME.earthquake].map((heading) => ({ heading, format: FRACTION })),
          { heading: TEXT.returnPeriod, formula: '=LLR.RETURNPERIOD(A6:A11)', format: WHOLE },
        ],
        rows: [[2], [10], [25], [50], [75], [100]],
      },
    ],
  };
}
