import { type Clause, clause, equation, table } from '../clause';
import type { Edition, EditionId } from '../edition';
import { COMPANION_FACTOR, ROOF_LINE, SI_AREA_CONSTANT, combinations, floorRules, roof } from './common';

const section = (number: string): Clause => clause(number, 'asce7');

/** 7-22 maps snow at strength level, so its factors on S are all that sets it apart from 7-16 here. */
interface SnowFactors {
  readonly main: number;
  readonly companion: number;
  readonly seismic: number;
  readonly asd: number;
  readonly asdSeismic: number;
}

function asce7(id: EditionId, name: string, snow: SnowFactors): Edition {
  const asdCompanionRoof = roof(0.75, 0.75 * snow.asd);
  return {
    id,
    name: { en: name, fa: name },
    figures: {
      kN: {
        areaConstant: SI_AREA_CONSTANT,
        threshold: 37.16,
        heavyAbove: 4.79,
        roofArea: { fullUpTo: 18.58, leastFrom: 55.74, fallPerUnit: 0.011 },
        roofMin: 0.58,
        roofMax: 0.96,
        plausibleLoad: { from: 0, below: 100, otherwise: 'psf' },
      },
      psf: {
        areaConstant: 15,
        threshold: 400,
        heavyAbove: 100,
        roofArea: { fullUpTo: 200, leastFrom: 600, fallPerUnit: 0.001 },
        roofMin: 12,
        roofMax: 20,
      },
    },
    floor: floorRules({
      equation: equation('4.7-1', 'asce7'),
      general: section('4.7.2'),
      heavy: section('4.7.3'),
      garage: section('4.7.4'),
      assembly: section('4.7.5'),
      slab: section('4.7.6'),
      nonreducible: table('4.3-1', 'asce7'),
      memberTable: table('4.7-1', 'asce7'),
    }),
    roof: {
      clause: section('4.8.2'),
      ...ROOF_LINE,
      slope: { symbol: 'F', perPercent: 0.12, perRiseToSpan: 32, fullUpTo: 4, leastFrom: 12, fallPerUnit: 0.05 },
    },
    combinations: {
      LRFD: [
        ...combinations(section('2.3.1'), [
          ['1', { D: 1.4 }],
          ['2', { D: 1.2 }, { L: 1.6 }, roof(0.5, snow.companion)],
          ['3', { D: 1.2 }, roof(1.6, snow.main), { L: 'fL', W: 0.5 }],
          ['4', { D: 1.2 }, { W: 1 }, { L: 'fL' }, roof(0.5, snow.companion)],
          ['5', { D: 0.9 }, { W: 1 }],
        ]),
        ...combinations(section('2.3.6'), [
          ['6', { D: 1.2 }, { E: 1 }, { L: 'fL' }, { S: snow.seismic }],
          ['7', { D: 0.9 }, { E: 1 }],
        ]),
      ],
      ASD: [
        ...combinations(section('2.4.1'), [
          ['1', { D: 1 }],
          ['2', { D: 1 }, { L: 1 }],
          ['3', { D: 1 }, roof(1, snow.asd)],
          ['4', { D: 1 }, { L: 0.75 }, asdCompanionRoof],
          ['5', { D: 1 }, { W: 0.6 }],
          ['6', { D: 1 }, { L: 0.75 }, { W: 0.45 }, asdCompanionRoof],
          ['7', { D: 0.6 }, { W: 0.6 }],
        ]),
        ...combinations(section('2.4.5'), [
          ['8', { D: 1 }, { E: 0.7 }],
          ['9', { D: 1 }, { E: 0.525 }, { L: 0.75 }, { S: snow.asdSeismic }],
          ['10', { D: 0.6 }, { E: 0.7 }],
        ]),
      ],
    },
    vertical: { clause: section('12.4.2.2'), foundation: section('12.4.2.2') },
    partitions: {
      kN: { clause: section('4.3.2'), minimum: 0.72, waived: { from: 3.83 } },
      psf: { clause: section('4.3.2'), minimum: 15, waived: { from: 80 } },
    },
    companion: { clause: section('2.3.1'), factor: COMPANION_FACTOR, atHeavyLimit: true, withReduction: true },
  };
}

export const ASCE7_16 = asce7('ASCE7-16', 'ASCE 7-16', {
  main: 1.6,
  companion: 0.5,
  seismic: 0.2,
  asd: 1,
  asdSeismic: 0.75,
});
export const ASCE7_22 = asce7('ASCE7-22', 'ASCE 7-22', {
  main: 1,
  companion: 0.3,
  seismic: 0.15,
  asd: 0.7,
  asdSeismic: 0.1,
});
