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
    { level: TEXT.roofLevel, use: NAME.roof, dead: 7, earthquake: 15 },
    { level: 5, use: NAME.residential, dead: 7.5, earthquake: 40 },
    { level: 4, use: NAME.residential, dead: 7.5, earthquake: 75 },
    { level: 3, use: NAME.residential, dead: 7.5, earthquake: 115 },
    { level: 2, use: NAME.residential, dead: 7.5, earthquake: 160 },
    { level: 1, use: NAME.office, dead: 7.5, earthquake: 210 },
    { level: TEXT.groundLevel, use: NAME.parking, dead: 6.5, earthquake: 240 },
  ];
  const effect = (symbol: string): Column => ({ heading: `${symbol} (${force})`, format: WHOLE });
  const [area, snow] = [30, 30];
  return {
    title: TEXT.columnTitle,
    note: TEXT.columnNote,
    columnWidths: [8, 12, 10, 12, 13, 13, 13, 25, 10, 17],
    tables: [
      {
        at: 4,
        caption: withUnit(TEXT.takedown, force),
        columns: [
          { heading: TEXT.storey },
          { heading: TEXT.occupancy },
          AREA,
          { heading: `D (${force}/m²)`, format: loadFormat },
          {
            heading: { formula: `=LLR.HEADERS("TAKEDOWN",${basis})` },
            formula: `=LLR.TAKEDOWN(B6:B12,${members}!B13,C6:C12,,${basis})`,
            format: WHOLE,
            answer: true,
          },
          { heading: null, format: WHOLE },
          { heading: null, format: WHOLE },
          { heading: null, format: FRACTION, centred: true },
        ],
        rows: storeys.map(({ level, use, dead }) => [level, use, area, dead * perKilonewton]),
      },
      {
        at: 14,
        caption: TEXT.envelope,
        columns: [
          { heading: TEXT.storey },
          { ...effect('D'), eachRow: (row) => `=SUMPRODUCT(C$6:C${row - 10},D$6:D${row - 10})` },
          { ...effect('L'), eachRow: (row) => `=E${row - 10}` },
          { ...effect('Lr'), eachRow: (row) => `=F${row - 10}` },
          effect('S'),
          effect('E'),
          {
            heading: { formula: `=LLR.HEADERS("ENVELOPE",${basis})` },
            formula: `=LLR.ENVELOPE(${basis},B16:B22,C16:C22,D16:D22,E16:E22,,,F16:F22)`,
            format: WHOLE,
            answer: true,
          },
          { heading: null },
          { heading: null, format: WHOLE },
          { heading: null },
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
          { heading: null, format: WHOLE },
          { heading: null, format: WHOLE },
          { heading: null, format: WHOLE },
          { heading: null, answer: true },
          { heading: null, format: '0.0%', answer: true },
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
