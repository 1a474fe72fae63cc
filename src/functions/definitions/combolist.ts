import { type Entry, Recorder } from '../../engine';
import type { Cast } from '../../engine/combinations/expand';
import { type ListedCombination, listCombinations, recordFactors } from '../../engine/combinations/list';
import { ROLE_NAMES } from '../../engine/combinations/roles';
import { HEADINGS } from '../../i18n/tables';
import { ltr } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { optionalNumber } from '../../input/kinds';
import type { Parameter, ParameterInfo } from '../../input/parameter';
import { BASIS_WITH_EDITION } from '../../input/parameters';
import { type Failure, Problem, isFailure } from '../../input/problem';
import { ROLE_TEXT, readCast } from '../../model/combinations/read-roles';
import { type Arguments, type Cell, asGrid } from '../../spreadsheet/cells';
import { Call } from '../call';
import type { Row } from '../declare';
import { errorGrid, traceOf } from '../outcome';
import type { WorksheetFunction } from '../worksheet-function';
import { combinationText } from './combination-text';
import { VERTICAL } from './load-effects';

export const PATTERNS: ParameterInfo = {
  name: 'patterns',
  help: { en: "The names of the model's load patterns, in a column.", fa: 'نام الگوهای بار مدل، در یک ستون.' },
  optional: false,
};

export const ROLES: ParameterInfo = {
  name: 'roles',
  help: {
    en: 'The role of each, such as dead, live, half live, roof, snow, wind, quake x, minor y, vertical, soil, notional x Dead, or none.',
    fa: `نقش هر الگو، مانند مرده، زنده، زنده نیم، بام، برف، باد، زلزله ${ltr('x')}، متعامد ${ltr('y')}، قائم، خاک یا هیچ.`,
  },
  optional: false,
  choices: Object.values(ROLE_NAMES),
};

const rho = (axis: string): Parameter<number | undefined> =>
  optionalNumber(`rho${axis}`, {
    en: `The redundancy factor ρ along ${axis}, or Ω0 for overstrength. 1 if left out.`,
    fa: `ضریب نامعینی در راستای ${ltr(axis)}، یا ضریب اضافه‌مقاومت برای زلزله تشدیدیافته. پیش‌فرض یک.`,
  });

const SINGLES = [
  {
    ...BASIS_WITH_EDITION,
    help: {
      en: 'Words such as "1398 orthogonal". The edition is required; ASD, orthogonal (the 100-30 rule), foundation, signed and fa may follow.',
      fa: `مبنای طراحی، مانند ${ltr('"1398 orthogonal fa"')} برای قاعده صد و سی. ذکر ویرایش آیین‌نامه الزامی است.`,
    },
  },
  VERTICAL,
  rho('X'),
  rho('Y'),
] as const;

export interface OfficeList {
  readonly cast: Cast;
  readonly rows: readonly ListedCombination[];
  /** The notes on the list as a whole. */
  readonly entries: readonly Entry[];
}

function cellsOf({ name }: ParameterInfo, argument: Arguments[number]): Cell[] | Problem {
  const grid = asGrid(argument);
  return grid.length > 1 && grid.some((cells) => cells.length > 1)
    ? new Problem(ROLE_TEXT.notALine(name))
    : grid.flat();
}

/** COMBOLIST's arguments, read and listed. */
export function officeList([names, roles, ...singles]: Arguments): [list: OfficeList | Failure, basis: Basis] {
  const call = new Call(SINGLES, singles);
  const listed = (): OfficeList | Failure => {
    const values = call.mustBeSingle() ?? call.at(0, 0);
    if (!values || values instanceof Problem) return values as Problem;
    const [nameCells, roleCells] = [cellsOf(PATTERNS, names), cellsOf(ROLES, roles)];
    if (nameCells instanceof Problem) return nameCells;
    const patterns = roleCells instanceof Problem ? roleCells : readCast(nameCells, roleCells);
    if (patterns instanceof Problem) return patterns;
    const [basis, v, ρx = 1, ρy = 1] = values;
    const [cast, trace] = [{ patterns, v, ρx, ρy }, new Recorder()];
    const rows = listCombinations(cast, basis, trace);
    return isFailure(rows) ? rows : { cast, rows, entries: trace.entries };
  };
  return [listed(), call.basis()];
}

export function listTable({ cast, rows }: OfficeList, { language }: Basis): Row[] {
  return [
    [HEADINGS.name[language], HEADINGS.id[language], ...cast.patterns.map(({ name }) => name)],
    ...rows.map(({ name, line, factors }) => [name, line.combination.id, ...factors]),
  ];
}

/** The combination of the code that a row comes from. */
function recordSource({ name, line, parts }: ListedCombination, { language }: Basis, trace: Recorder): void {
  const has = (wanted: string): number => Number(parts.some(({ load }) => load === wanted));
  const value = combinationText(line, { v: 0, H: has('H'), F: has('F') }, language);
  trace.step({ title: 'listedCombination', subject: name, clause: line.combination.clause, value });
}

export const COMBOLIST: WorksheetFunction = {
  name: 'COMBOLIST',
  help: {
    en: "All of the code's combinations in your own load patterns, under a heading row: a name, the code's id, and a factor for each pattern.",
    fa: 'همه ترکیب‌های بار آیین‌نامه با الگوهای بار شما، با سطر عنوان: نام، شماره ترکیب و ضریب هر الگو.',
  },
  parameters: [PATTERNS, ROLES, ...SINGLES],
  examples: [
    {
      args: [
        [['Dead'], ['Live'], ['Roof'], ['Snow'], ['EX'], ['EY']],
        [['dead'], ['live'], ['roof'], ['snow'], ['quake x'], ['quake y']],
        '1398',
      ],
      about: { en: 'A simple building', fa: 'ساختمانی ساده' },
    },
    {
      args: [
        [['D'], ['L'], ['EXP'], ['EXN'], ['EYP'], ['EYN'], ['EX'], ['EY']],
        [['dead'], ['live'], ['quake x'], ['quake x'], ['quake y'], ['quake y'], ['minor x'], ['minor y']],
        '1398 orthogonal',
        0.21,
        1.2,
      ],
      about: {
        en: 'Eccentricities, the 100-30 rule and the vertical earthquake',
        fa: 'خروج از مرکزیت، قاعده صد و سی و مؤلفه قائم زلزله',
      },
    },
  ],
  fills: 'table',

  evaluate(args) {
    const [list, basis] = officeList(args);
    return isFailure(list) ? errorGrid(list, basis.language) : listTable(list, basis);
  },

  /** A row is traced to its own clause and factors. The heading row stands for the whole list. */
  tracer(args) {
    const [list, basis] = officeList(args);
    if (isFailure(list)) return ({ row, column }) => (row === 0 && column === 0 ? traceOf(list, basis, []) : undefined);
    const table = listTable(list, basis);
    return ({ row, column }) => {
      const [cell, listed] = [table[row]?.[column], list.rows[row - 1]];
      if (cell === undefined) return undefined;
      const trace = new Recorder();
      for (const each of listed ? [listed] : list.rows) recordSource(each, basis, trace);
      if (listed) recordFactors(listed, list.cast, basis, trace);
      return traceOf(cell, basis, [...list.entries, ...trace.entries]);
    };
  },
};
