import { type Clause, clause, equation, table } from '../clause';
import type { CompanionRule, Edition, Figures, PartitionRule } from '../edition';
import {
  COMPANION_FACTOR,
  type Line,
  ROOF_LINE,
  SI_AREA_CONSTANT,
  combinations,
  floorRules,
  roof,
  roofOrSnow,
} from './common';

/** Iranian offices write the table's 2 kN/m² as 200 kgf/m². At the exact 101.97, 500 would pass for under 5 kN/m². */
const KGF_PER_KN = 100;

function figures(scale: number, plausibleLoad: Figures['plausibleLoad']): Figures {
  return {
    areaConstant: SI_AREA_CONSTANT,
    threshold: 37,
    heavyAbove: 5 * scale,
    roofArea: { fullUpTo: 18, leastFrom: 54, fallPerUnit: 0.0111 },
    roofMin: 0.6 * scale,
    roofMax: 1.5 * scale,
    tableScale: scale,
    plausibleLoad,
  };
}

const FIGURES = {
  kN: figures(1, { from: 0, below: 100, otherwise: 'kgf' }),
  kgf: figures(KGF_PER_KN, { from: 20, below: Infinity, otherwise: 'kN' }),
};

/** The editions differ in whether a wall of just 0.4 kN/m² is light, and in where dead load begins. */
function partitions(clause: Clause, notLight: 'from' | 'above', deadAbove: number): Edition['partitions'] {
  const rule = (scale: number): PartitionRule => ({
    clause,
    minimum: scale,
    light: { minimum: 0.5 * scale, unless: notLight === 'from' ? { from: 0.4 * scale } : { above: 0.4 * scale } },
    dead: { above: deadAbove * scale, spreadUpTo: 2 * scale },
    waived: { above: 4 * scale },
  });
  return { kN: rule(1), kgf: rule(KGF_PER_KN) };
}

/** Only the 1398 clauses were seen, so both editions cite them. */
const VERTICAL = { clause: clause('6-11-12'), foundation: clause('6-11-12-4') };

const SLOPE = { symbol: 'S', perPercent: 1, perRiseToSpan: 266.6, fullUpTo: 33, leastFrom: 100, fallPerUnit: 0.006 };

const EITHER_OR = { factor: COMPANION_FACTOR, atHeavyLimit: false, withReduction: false };

const PART_9: CompanionRule = {
  clause: clause('9-7-3-2-2', 'part9'),
  factor: COMPANION_FACTOR,
  atHeavyLimit: true,
  withReduction: true,
};

/** The editions' strength lists differ in the wind factor, and in what they call the two with T. */
function strength(wind: number, [firstWithT, secondWithT]: readonly [string, string]): Line[] {
  return [
    ['1', { D: 1.4 }],
    ['2', { D: 1.2 }, { L: 1.6 }, roof(0.5)],
    ['3', { D: 1.2 }, roof(1.6), { L: 'fL', W: wind / 2 }],
    ['4', { D: 1.2 }, { W: wind }, { L: 'fL' }, roof(0.5)],
    ['5', { D: 1.2 }, { E: 1 }, { L: 'fL' }, { S: 0.2 }],
    ['6', { D: 0.9 }, { W: wind }],
    ['7', { D: 0.9 }, { E: 1 }],
    [firstWithT, { D: 1.2 }, { L: 0.5 }, roofOrSnow(0.5), { T: 1.2 }],
    [secondWithT, { D: 1.2 }, { L: 1.6 }, roofOrSnow(1.6), { T: 1 }],
  ];
}

function allowableStress(lateral: readonly Line[], [firstWithT, secondWithT]: readonly [string, string]): Line[] {
  return [
    ['1', { D: 1 }],
    ['2', { D: 1 }, { L: 1 }],
    ['3', { D: 1 }, roof(1)],
    ['4', { D: 1 }, { L: 0.75 }, roof(0.75)],
    ...lateral,
    [firstWithT, { D: 1 }, { T: 1 }],
    [secondWithT, { D: 1 }, { L: 0.75 }, roofOrSnow(0.75), { T: 0.75 }],
  ];
}

const LATERAL_ASD_1398: readonly Line[] = [
  ['5', { D: 1 }, { W: 1 }],
  ['6', { D: 1 }, { L: 0.75 }, { W: 0.75 }, roof(0.75)],
  ['7', { D: 1 }, { E: 0.7 }],
  ['8', { D: 1 }, { L: 0.75 }, { E: 0.525 }, { S: 0.75 }],
  ['9', { D: 0.6 }, { W: 1 }],
  ['10', { D: 0.6 }, { E: 0.7 }],
];

const LATERAL_ASD_1392: readonly Line[] = [
  ['5', { D: 1 }, { W: 0.84, E: 0.7 }],
  ['6', { D: 1 }, { L: 0.75 }, { W: 0.63 }, roof(0.75)],
  ['7', { D: 1 }, { L: 0.75 }, { E: 0.525 }, { S: 0.75 }],
  ['8', { D: 0.6 }, { W: 0.84 }],
  ['9', { D: 0.6 }, { E: 0.7 }],
];

const LOAD_TABLE_1398 = table('6-5-1');
const STRENGTH_1398 = clause('6-2-3-2');

export const PART6_1398: Edition = {
  id: '1398',
  name: { en: 'Part 6 (1398)', fa: 'مبحث ششم (۱۳۹۸)' },
  figures: FIGURES,
  floor: floorRules({
    equation: equation('6-5-1'),
    general: clause('6-5-5-1'),
    heavy: clause('6-5-5-2'),
    garage: clause('6-5-5-3'),
    assembly: clause('6-5-5-4'),
    slab: clause('6-5-5-5'),
    nonreducible: LOAD_TABLE_1398,
    memberTable: table('6-5-2'),
  }),
  roof: { clause: clause('6-5-6-1'), ...ROOF_LINE, slope: SLOPE },
  occupancyTable: { clause: LOAD_TABLE_1398, column: '1398' },
  combinations: {
    LRFD: combinations(STRENGTH_1398, strength(1.6, ['T1', 'T2'])),
    ASD: combinations(clause('6-2-3-3'), allowableStress(LATERAL_ASD_1398, ['T1', 'T2'])),
  },
  vertical: VERTICAL,
  partitions: partitions(clause('6-5-2-2'), 'from', 1),
  companion: { clause: STRENGTH_1398, ...EITHER_OR },
  part9Companion: PART_9,
};

// The numbers of this section's subclauses are not confirmed, so each rule cites the section.
const FLOORS_1392 = clause('6-5-7', '1392');
const LOAD_TABLE_1392 = table('6-5-1', '1392');
const STRENGTH_1392 = clause('6-2-3-3', '1392');

export const PART6_1392: Edition = {
  id: '1392',
  name: { en: 'Part 6 (1392)', fa: 'مبحث ششم (۱۳۹۲)' },
  figures: FIGURES,
  floor: floorRules({
    equation: FLOORS_1392,
    general: FLOORS_1392,
    heavy: FLOORS_1392,
    garage: FLOORS_1392,
    assembly: FLOORS_1392,
    slab: FLOORS_1392,
    nonreducible: LOAD_TABLE_1392,
    memberTable: table('6-5-2', '1392'),
  }),
  roof: { clause: clause('6-5-8', '1392'), ...ROOF_LINE, slope: SLOPE },
  occupancyTable: { clause: LOAD_TABLE_1392, column: '1392' },
  combinations: {
    LRFD: combinations(STRENGTH_1392, strength(1.4, ['8', '9'])),
    ASD: combinations(clause('6-2-3-4', '1392'), allowableStress(LATERAL_ASD_1392, ['10', '11'])),
  },
  vertical: VERTICAL,
  partitions: partitions(clause('6-5-2-2', '1392'), 'above', 2),
  companion: { clause: STRENGTH_1392, ...EITHER_OR, banIsAReading: true },
  part9Companion: { ...PART_9, lacksItsList: true },
};
