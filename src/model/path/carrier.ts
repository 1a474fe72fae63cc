import type { Member } from '../../engine/tables/members';
import { addUp } from '../group';
import type { Placed, Spot } from '../model';

/**
 * One kind of load on one storey. Floor moves down the path as an area that has these loads on each square metre.
 * A line or point load moves as a force, and has 1 for its pattern.
 */
export interface Source {
  readonly storey: string;
  readonly loads: ReadonlyMap<string, number>;
  readonly form: 'floor' | 'force';
  /** The storey that it is in a member's count of floors. A ramp or a stair is in none. */
  readonly countsAs?: string;
}

export type Amounts = Map<Source, number>;

/** A place that takes load. On a span, `at` is the fraction of its length. */
export interface Bearing {
  readonly carrier: Carrier;
  readonly at: number;
}

export interface Share extends Bearing {
  readonly share: number;
}

export const whole = ({ carrier, at }: Bearing): Share[] => [{ carrier, at, share: 1 }];

/** In m² or kN. Less than this has stopped moving. */
const SPENT = 1e-12;
const MOST_ROUNDS = 1000;

/** A span, a column or a wall; or one of the path's two ends. */
export class Carrier {
  /** All that reaches it. */
  total: Amounts = new Map();
  /** The floor that it takes first. */
  ownArea = 0;
  /** Where it passes its load: a span's two reactions, and only the first for all else. */
  exits: readonly [readonly Share[], readonly Share[]] = [[], []];
  /** The area that it has passed to each carrier. */
  readonly passed = new Map<Carrier, number>();
  /** Its row of the KLL table, where the geometry has told it. */
  type: Member | undefined;
  private waiting: [Amounts, Amounts | undefined] | undefined;

  constructor(
    readonly kind: 'span' | 'column' | 'wall' | 'base' | 'lost',
    /** For lost load, what it leaves and where. */
    readonly place: Placed & { readonly at: Spot },
  ) {}

  get isLoaded(): boolean {
    return this.waiting !== undefined;
  }

  /** A span shares it between its ends by statics. */
  take(source: Source, amount: number, at: number): void {
    const waiting = (this.waiting ??= [new Map(), undefined]);
    addUp(waiting[0], source, amount);
    if (at > 0) addUp((waiting[1] ??= new Map()), source, amount * at);
  }

  /** Passes on what has come since the last time. */
  passOn(): void {
    if (!this.waiting) return;
    const [amounts, atEnd] = this.waiting;
    this.waiting = undefined;
    if (this.total.size === 0) this.total = amounts;
    else for (const [source, amount] of amounts) addUp(this.total, source, amount);

    this.exits.forEach((shares, end) => {
      for (const { carrier, at, share } of shares) {
        let area = 0;
        amounts.forEach((amount, source) => {
          const far = atEnd?.get(source) ?? 0;
          const reaction = share * (end === 0 ? amount - far : far);
          if (Math.abs(reaction) > SPENT) carrier.take(source, reaction, at);
          if (source.form !== 'force') area += reaction;
        });
        addUp(this.passed, carrier, area);
      }
    });
  }
}

export const bearingOn = (kind: Carrier['kind'], { label, storey }: Placed, at: Spot): Bearing => ({
  carrier: new Carrier(kind, { label, storey, at }),
  at: 0,
});

/** These carriers and all that they lead to, each before those that carry it, as far as loops allow. */
export function downward(carriers: Iterable<Carrier>): Carrier[] {
  const seen = new Set<Carrier>();
  const order: Carrier[] = [];
  const stack = Array.from(carriers, (carrier) => ({ carrier, isDone: false }));
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { carrier, isDone } = next;
    if (isDone) order.push(carrier);
    if (seen.has(carrier)) continue;
    seen.add(carrier);
    stack.push({ carrier, isDone: true });
    for (const shares of carrier.exits) for (const exit of shares) stack.push({ carrier: exit.carrier, isDone: false });
  }
  return order.reverse();
}

/**
 * Solves for beams that carry each other, by Gauss–Seidel: less comes round each time. What is still going round at
 * the end has no way out, and is lost. Gives the carriers that this adds.
 */
export function settleLoops(order: readonly Carrier[]): Carrier[] {
  for (let round = 0; round < MOST_ROUNDS && order.some(({ isLoaded }) => isLoaded); round++)
    for (const carrier of order) carrier.passOn();
  return order
    .filter(({ isLoaded }) => isLoaded)
    .map((carrier) => {
      const lost = bearingOn('lost', carrier.place, carrier.place.at);
      carrier.exits = [whole(lost), whole(lost)];
      carrier.passOn();
      lost.carrier.passOn();
      return lost.carrier;
    });
}
