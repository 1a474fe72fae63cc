import { EDITIONS, type EditionId, type Units } from '../../engine';
import { type Basis, type BasisWords, basisFrom } from '../../input/basis';
import type { Problem } from '../../input/problem';
import { folded } from '../../input/spelling';
import type { ColumnUnit } from '../../schedule/units';
import { type Equation, foldedKLL } from './equations';
import { partsOf } from './expression';
import { type Reading, isAbout } from './factors';
import { Label } from './label';
import { EDITION_WORDS } from './words';

const [PART6, ASCE] = [EDITIONS['1398'], EDITIONS['ASCE7-22']];
const [METRIC, US] = [ASCE.figures.kN, ASCE.figures.psf];
/** Figures that ASCE 7 prints in SI, and Part 6 does not. */
const ASCE_FIGURES = [METRIC?.threshold, METRIC?.heavyAbove, METRIC?.roofArea.fullUpTo, METRIC?.roofArea.leastFrom];
/** No floor is this heavy in kN/m², and none this light in any other unit. */
const LEAST_IN_LARGE_UNITS = 12;
const TITLE_ROWS = 4;

/** What one calculation shows of its units. */
export interface UnitSigns {
  readonly equation: Equation;
  readonly L0?: number;
  readonly load?: ColumnUnit;
  readonly area?: ColumnUnit;
}

/** Chooses the code and the units: by what the user says, then the LLR calls, the titles, and the figures themselves. */
export class Bases {
  private readonly made = new Map<string, Basis | Problem>();
  private readonly titles = new Map<string, ColumnUnit | undefined>();
  private edition?: { readonly id?: EditionId };

  constructor(
    private readonly reading: Reading,
    private readonly given: BasisWords,
    private readonly ofCalls: BasisWords,
  ) {}

  of(signs: UnitSigns): Basis | Problem {
    const units = this.unitsOf(signs);
    const { equation, L0 = Infinity } = signs;
    const named = (this.edition ??= { id: this.ofCalls.edition ?? this.namedEdition() }).id;
    const isAsceRoof = equation.constant === METRIC?.roofArea.fallPerUnit && L0 <= METRIC.roofMax;
    const usual = units === 'psf' || (units === 'kN' && isAsceRoof) ? ASCE.id : PART6.id;
    const edition = this.given.edition ?? (named && EDITIONS[named].figures[units] ? named : usual);
    const key = `${edition} ${units}`;
    const part9 =
      this.given.part9 ?? (edition === this.ofCalls.edition && !this.given.edition ? this.ofCalls.part9 : undefined);
    const basis = this.made.get(key) ?? basisFrom({ ...this.given, edition, units, part9 });
    this.made.set(key, basis);
    return basis;
  }

  private unitsOf({ equation, L0, load = this.unitInTitle(equation.site.sheet), area }: UnitSigns): Units {
    const [stated] = load?.systems ?? [];
    if (area?.systems?.length === 1) return area.systems[0] ?? 'psf';
    if (stated && (!area || area.systems?.includes(stated))) return stated;
    const { units, edition } = this.given;
    if (units && (!area || area.systems?.includes(units))) return units;
    const isLarge = L0 !== undefined && L0 >= LEAST_IN_LARGE_UNITS;
    const hasUsConstant =
      equation.kind === 'floor'
        ? foldedKLL(equation.constant, [US?.areaConstant ?? 0])
        : isAbout(equation.constant, US?.roofArea.fallPerUnit ?? 0);
    const allows = (units: Units): boolean => !edition || units in EDITIONS[edition].figures;
    if (!area && allows('psf') && (L0 === undefined ? hasUsConstant : isLarge && (hasUsConstant || !allows('kgf'))))
      return 'psf';
    return isLarge && L0 >= (PART6.figures.kgf?.plausibleLoad?.from ?? 0) ? 'kgf' : 'kN';
  }

  /** "Loads in psf", over a table whose headings do not say. */
  private unitInTitle(sheet: string): ColumnUnit | undefined {
    if (!this.titles.has(sheet))
      this.titles.set(sheet, new Label(this.reading.labels.titles(sheet, TITLE_ROWS)).unit('L0'));
    return this.titles.get(sheet);
  }

  private namedEdition(): EditionId | undefined {
    const { calculator, labels } = this.reading;
    const { snapshot, firsts } = calculator.sites;
    const titles = snapshot.outline.sheets
      .flatMap(({ name }) => [name, ...labels.titles(name, TITLE_ROWS)])
      .map(folded);
    const named = EDITION_WORDS.find(([, words]) => titles.some((title) => words.test(title)))?.[0];
    const holdsAsceFigure = firsts.some(({ root }) =>
      partsOf(root).some((part) => part.kind === 'constant' && ASCE_FIGURES.some((each) => each === part.value)),
    );
    return named ?? (holdsAsceFigure ? ASCE.id : undefined);
  }
}
