import { figure } from '../../i18n/text';
import { areaOf, contains, fullAddress, localAddress } from '../../spreadsheet/address';
import { numberIn } from '../../spreadsheet/formula/coercion';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import { attempt } from '../../spreadsheet/formula/unresolved';
import { isSingle } from '../../spreadsheet/formula/value';
import type { Area, CellAddress } from '../../spreadsheet/port';
import type { Calculation } from '../calculations';
import type { Report } from '../result';
import { belongsAt, copyAt, formOf, isCopy, patternOf, runFrom, stepsOf } from './runs';
import { AXES, type Axis, type Surroundings, areasOf, crossing, homeOf, isTotalsRow, moved } from './surroundings';
import { LAYOUT } from './text';
import { mentionsLlr } from '../tracing/find-calls';

/** How many rows away a slip of the hand, a sort or an inserted cell leaves a reference. */
const NEIGHBOURLY = 2;

/** The copies of one formula within a run. */
interface Family {
  readonly members: FormulaCell[];
  readonly callsLlr: boolean;
}

type Entry = readonly [FormulaCell, Family];

/** Whether an area takes in some cell of the same column, or row, as a cell. */
const inLine = (area: Area, cell: CellAddress, axis: Axis): boolean => contains(area, { ...cell, [axis]: area[axis] });

/** Two LLR formulas make a rule against any number of others. */
const weightOf = ({ members, callsLlr }: Family): number =>
  callsLlr && members.length > 1 ? members.length + 1e7 : members.length;

/** Finds the formula that breaks a run, and the call that reads another member's input. */
export class OddFormulas {
  constructor(
    private readonly around: Surroundings,
    private readonly report: Report,
  ) {}

  /** Needs no run to compare with: one input lies a row off from the others, and the member has its own there. */
  checkInputs(calculation: Calculation): void {
    const { snapshot } = this.around;
    const { axis, inputs } = homeOf(calculation);
    const { cell, call, position } = calculation;
    const isBeside = inputs.some((input) => input.sheet === cell.sheet && input[axis] === cell[axis]);
    const home = isBeside ? cell : !call.unresolved && call.rows > 1 && call.fn.fills !== 'table' && inputs[0];
    // The rows of a spill all slip together.
    if (!home || position.row + position.column > 0) return;
    for (const input of inputs.filter(({ isPinned }) => !isPinned)) {
      const own = moved(input, axis, home[axis] - input[axis]);
      const isOff = input.sheet === home.sheet && Math.abs(input[axis] - home[axis]) <= NEIGHBOURLY;
      const isAlone = !inputs.some((other) => other !== input && other[crossing(axis)] === input[crossing(axis)]);
      if (!isOff || !isAlone || own[axis] === input[axis] || contains(areaOf(cell), own)) continue;
      if (snapshot.valueAt(own) !== null && typeof snapshot.valueAt(own) === typeof snapshot.valueAt(input))
        return this.report(cell, 'odd-formula', LAYOUT.neighbour(localAddress(input), localAddress(own)));
    }
  }

  /** Looks at the runs that begin with a formula. */
  checkFrom(first: FormulaCell): void {
    for (const axis of AXES) {
      const run = runFrom(first, axis, this.around.snapshot);
      if (run.length < 3) continue;
      const byForm = new Map<string, Family>();
      const families = run.map((formula) => {
        const form = formOf(formula);
        const family = byForm.get(form) ?? { members: [], callsLlr: mentionsLlr(formula.formula) };
        byForm.set(form, family);
        family.members.push(formula);
        return [formula, family] as const;
      });
      if (byForm.size === 1) continue;
      const models = new Map([[...families].reverse(), families].flatMap((order) => this.modelsIn(order, axis)));
      for (const [odd, model] of models) this.judge(odd, model, axis);
    }
  }

  /** Pairs each odd formula with the last one before it that is of a weightier family. */
  private modelsIn(run: readonly Entry[], axis: Axis): [odd: FormulaCell, model: FormulaCell][] {
    const pairs: [FormulaCell, FormulaCell][] = [];
    let last: Entry | undefined;
    for (const entry of run) {
      const [[formula, own], [model, usual]] = [entry, last ?? entry];
      const [start = model, end = model] = [usual.members[0], usual.members.at(-1)];
      const isWithin = formula.cell[axis] > start.cell[axis] && formula.cell[axis] < end.cell[axis];
      // Past the end of a run, another LLR formula with copies of its own starts a new one.
      const isOdd = weightOf(own) < weightOf(usual) && (isWithin || own.members.length === 1 || !own.callsLlr);
      if (!isOdd) last = entry;
      else if (
        this.mayStandFor(formula, model, axis) &&
        (isWithin || belongsAt(model, formula.cell, this.around.snapshot))
      )
        pairs.push([formula, model]);
    }
    return pairs;
  }

  /** A total, a typed number and a formula that runs the other way have reasons of their own to differ. */
  private mayStandFor(odd: FormulaCell, model: FormulaCell, axis: Axis): boolean {
    const { snapshot } = this.around;
    const { cell } = odd;
    if (patternOf(odd) === patternOf(model)) return this.around.holdsLlr(cell, axis);
    if (!mentionsLlr(model.formula) || numberIn(odd.formula.slice(1)) !== undefined) return false;
    if (isTotalsRow(cell, snapshot) && !isTotalsRow(model.cell, snapshot)) return false;
    return axis === 'row' || ![-1, 1].some((side) => isCopy(odd, snapshot.fillerOf(moved(cell, 'row', side))));
  }

  private judge(odd: FormulaCell, model: FormulaCell, axis: Axis): void {
    const { snapshot } = this.around;
    const { cell } = odd;
    const [own, copy] = [snapshot.evaluate(odd), copyAt(model, cell, snapshot)];
    const [shown, usual] = [
      snapshot.valueAt(cell) === '' ? 0 : snapshot.valueAt(cell),
      attempt(() => copy.value.at(0, 0)),
    ];
    if (typeof shown !== 'number' || typeof usual !== 'number') return;
    const differs = !snapshot.shows(cell, usual);

    const [reads, wanted] = [areasOf(own.value), areasOf(copy.value)];
    const missed = wanted.filter((area) => !reads.some((other) => contains(other, area)));
    const extra = reads.filter((area) => !wanted.some((other) => contains(other, area)));
    for (const input of missed) {
      const instead = extra.find((area) => isSingle(area) && inLine(area, input, axis));
      if (!instead || input[axis] !== cell[axis] || snapshot.valueAt(input) === null) continue;
      const text = LAYOUT.neighbour(localAddress(instead), localAddress(input));
      return this.report(cell, differs ? 'odd-formula' : 'note', text);
    }

    // It may sum the run, start a running total afresh, be a roof among floors, or only tell the call more.
    const ofRun = reads.filter((area) => inLine(area, cell, axis));
    const isRunning =
      ofRun.some((area) => !isSingle(area) || area[axis] !== ofRun[0]?.[axis]) ||
      wanted.some((area) => inLine(area, cell, axis));
    const kept = reads.filter((area) => !extra.includes(area));
    const isToldMore = stepsOf(odd) === stepsOf(model) && `${kept.map(fullAddress)}` === `${wanted.map(fullAddress)}`;
    const isRoof =
      own.calls.some(({ fn }) => fn.name === 'ROOF') ||
      this.around.usesBeside(cell, axis).some(({ loadClass }) => loadClass === 'roof');
    if (!differs || !mentionsLlr(model.formula) || isRunning || isToldMore || isRoof) return;
    const isFault = Math.abs(shown) < Math.abs(usual) || reads.length + own.calls.length === 0;
    const text = LAYOUT.oddFormula(figure(shown), localAddress(model.cell), figure(usual));
    this.report(cell, isFault ? 'odd-formula' : 'note', text);
  }
}
