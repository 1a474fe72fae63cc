import type { BasisWords } from '../../input/basis';
import { readCell } from '../../input/parameter';
import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { type Storey, readStorey } from '../../input/storeys';
import { INPUT } from '../../input/text';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { MEMBER, STOREY, UNNAMED_MEMBER } from '../takedown-labels';
import { type Building, type Place, type Stack, addDoubt, addNote } from './place';
import { stacked } from './stack';
import { BUILDING } from './text';
import { linkTransfers } from './transfers';

/** The cells of a row that say where it stands. */
export interface Labels {
  readonly member?: Cell | Problem;
  readonly storey?: Cell | Problem;
  readonly floors?: number;
  readonly sitsOn?: string;
}

export interface Conventions {
  readonly order: BasisWords['order'];
  readonly firstRowNumber: number;
  readonly namesMembers: boolean;
  readonly namesStoreys: boolean;
  readonly blanksMayBeZero?: boolean;
  /** The heading says that the storeys are elevations. */
  readonly elevations?: boolean;
}

interface Member {
  readonly key: string;
  readonly name: string;
  readonly places: Place[];
}

const NONE = [] as const;
const DITTO = /^\s*(["“”〃]|''|\/\/|ditto|همان)\s*$/i;
/** Rows above the first named storey count as one floor. */
const UNNAMED_STOREY: Storey = { name: '', key: '0' };

/** Takes a takedown's rows in the table's order, and stands them up as a building. */
export class Arrangement {
  private readonly places: Place[] = [];
  private readonly members = new Map<string, Member>();
  private readonly sitsOn = new Map<Place, string>();
  /** By the cell as typed. Null where it says "the same as above". */
  private readonly membersRead = new Map<Labels['member'], Member | Problem | null>();
  private readonly storeysRead = new Map<Labels['storey'], Storey | Problem | null>();
  private member: Member | Problem;
  private storey: Storey | Problem = UNNAMED_STOREY;
  private zeroIsBlank = false;
  private unattributed: Problem | undefined;

  constructor(private readonly conventions: Conventions) {
    this.member = conventions.namesMembers ? UNNAMED_MEMBER : this.memberNamed('');
  }

  add(row: number, labels: Labels): void {
    const { namesMembers, namesStoreys, firstRowNumber } = this.conventions;
    const member = (this.member = (namesMembers && this.readMember(labels.member)) || this.member);
    const known = member instanceof Problem ? undefined : member;
    if (namesStoreys) this.storey = this.readStorey(labels.storey, known) ?? this.storey;
    const level = !namesStoreys || this.storey instanceof Problem ? undefined : this.storey;
    const unread = member instanceof Problem ? member : this.storey instanceof Problem ? this.storey : undefined;
    const place: Place = {
      row,
      index: this.places.length,
      number: firstRowNumber + row,
      member: known?.key ?? '',
      memberName: known?.name ?? '',
      storey: level?.key,
      storeyName: level?.name ?? '',
      level,
      givenFloors: labels.floors,
      floors: labels.floors ?? 1,
      above: undefined,
      joins: NONE,
      fault: unread ?? this.unattributed,
      notes: NONE,
    };
    if (!namesStoreys && labels.storey === 0 && known?.places[0])
      addNote([place], { kind: 'warning', id: 'storeysAllZero' });
    this.places.push(place);
    known?.places.push(place);
    // Any member below might be short of this row's load.
    if (!known) this.unattributed ??= new Problem(INPUT.unnamedRowAbove(place.number));
    else if (labels.sitsOn) this.sitsOn.set(place, labels.sitsOn);
  }

  finish(): Building {
    const stacks = Array.from(this.members.values(), ({ places }) => {
      const stack = stacked(places, this.conventions.order);
      // Once rows change places, the row with no member may be above any of them.
      if (this.unattributed && stack !== places) for (const place of stack) place.fault ??= this.unattributed;
      return stack;
    });
    doubtLookalikes(stacks);
    return { places: this.places, stacks: this.sitsOn.size > 0 ? linkTransfers(stacks, this.sitsOn) : stacks };
  }

  private memberNamed(name: string): Member {
    const key = labelKey(name);
    const member = this.members.get(key) ?? { key, name, places: [] };
    this.members.set(key, member);
    return member;
  }

  private readMember(cell: Labels['member']): Member | Problem | null {
    let member = this.membersRead.get(cell);
    if (member === undefined) {
      const name = cell === 0 && this.conventions.blanksMayBeZero ? null : nameIn(MEMBER, cell);
      this.membersRead.set(cell, (member = typeof name === 'string' ? this.memberNamed(name) : name));
    }
    return member;
  }

  private readStorey(cell: Labels['storey'], member: Member | undefined): Storey | Problem | null {
    if (cell === 0 && this.conventions.blanksMayBeZero) {
      // Desktop Excel sends a blank as 0. It is the ground floor only where the ground floor could come next.
      const { scale, low = 0 } = member?.places[member.places.length - 1]?.level ?? { scale: 'elevation' };
      const isNumber = Number.isFinite(Number(member?.places[member.places.length - 1]?.storeyName));
      this.zeroIsBlank ||= scale !== 'elevation' && !(isNumber && Math.abs(low) <= 1);
      if (this.zeroIsBlank) return null;
    }
    let storey = this.storeysRead.get(cell);
    if (storey === undefined) {
      const name = nameIn(STOREY, cell);
      storey = typeof name === 'string' ? readStorey(name) : name;
      if (this.conventions.elevations && storey && 'scale' in storey && storey.scale === 'bare' && !storey.floors)
        storey = { ...storey, scale: 'elevation' };
      this.storeysRead.set(cell, storey);
    }
    return storey;
  }
}

function nameIn(parameter: typeof STOREY, cell: Labels['member']): string | Problem | null {
  if (cell instanceof Problem) return cell;
  if (cell !== 0 && (isBlank(cell) || DITTO.test(String(cell)))) return null;
  const name = readCell(parameter, cell);
  return name instanceof Problem ? name : String(name).trim();
}

/** A slip in a member's name starts a new member, and both then carry too little. */
function doubtLookalikes(stacks: readonly Stack[]): void {
  const seen = new Map<string, Stack>();
  for (const stack of stacks) {
    const { member = '', memberName = '' } = stack[0] ?? {};
    const plain = member.replace(/(\p{L})[.:/]?[0o]*(?=\d)|^0+(?=\d)|\.$/gu, '$1');
    const twin = seen.get(plain);
    if (twin) addDoubt([...twin, ...stack], BUILDING.lookalikes(twin[0]?.memberName ?? '', memberName));
    else seen.set(plain, stack);
  }
}
