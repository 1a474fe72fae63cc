import { type ColumnForces, ColumnTakedown, type DesignBasis, type Recorder, type TakedownRow } from '../engine';
import { type Failure, Problem, isFailure } from '../input/problem';
import { INPUT } from '../input/text';

/** The columns of a building, fed their rows top down in any interleaving. */
export class BuildingTakedown {
  /** A member's running sums or, once one of its rows was bad, what to tell the rows below. */
  private readonly members = new Map<string, ColumnTakedown | Problem>();
  private unattributed: Problem | undefined;

  constructor(private readonly basis: DesignBasis) {}

  /** `rowNumber` is how messages refer to this row. A row or a member that could not be read comes as its problem. */
  add(
    rowNumber: number,
    member: string | Problem,
    row: TakedownRow | Problem,
    trace?: Recorder,
  ): ColumnForces | Failure {
    if (member instanceof Problem) {
      // Any member below might be short of this row's load.
      this.unattributed ??= new Problem(INPUT.unnamedRowAbove(rowNumber));
      return member;
    }
    const column = this.members.get(member) ?? new ColumnTakedown(this.basis);
    if (column instanceof Problem) return row instanceof Problem ? row : column;

    const forces = row instanceof Problem ? row : (this.unattributed ?? column.add(row, trace));
    const bad = forces !== this.unattributed && isFailure(forces);
    this.members.set(member, bad ? new Problem(INPUT.badRowAbove(rowNumber)) : column);
    return forces;
  }
}
