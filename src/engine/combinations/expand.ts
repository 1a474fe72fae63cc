import type { DesignBasis } from '../design-basis';
import { ORTHOGONAL_SHARE, SOIL_FACTORS } from '../editions/common';
import { coefficient } from '../trace';
import { type Alternative, type AnyLoad, type Line, REVERSIBLE, deadFactor } from './lines';
import { type CastPattern, ROLES_OF, type Role, isNotional } from './roles';

/** An office's patterns in their roles, with the figures that the earthquake code gives. */
export interface Cast {
  readonly patterns: readonly CastPattern[];
  readonly v: number;
  /** The redundancy factor of each direction. */
  readonly ρx: number;
  readonly ρy: number;
}

/** A pattern in a row. */
export interface Part {
  readonly pattern: CastPattern;
  readonly factor: number;
  /** The code's load that it belongs to. A notional load belongs to none. */
  readonly load?: AnyLoad;
  /** Of an earthquake's factor, in ρ. */
  readonly formula?: string;
}

type Parts = readonly Part[];

const AXES = ['x', 'y'] as const;
type Axis = (typeof AXES)[number];

const playing = ({ patterns }: Cast, ...roles: readonly Role[]): CastPattern[] =>
  patterns.filter(({ role }) => roles.includes(role));

/** A factor goes into a model as text, so it is rid of binary noise. */
const part = (pattern: CastPattern, factor: number, load?: AnyLoad, formula?: string): Part => ({
  pattern,
  factor: Number(factor.toPrecision(12)),
  load,
  formula,
});

/** A spectrum's results have no sign. */
const signsOf = ({ role }: CastPattern, { signed }: DesignBasis): number[] =>
  signed || role === 'spectrum x' || role === 'spectrum y' ? [1] : [1, -1];

/** The rows of one line: each "or" expanded over the loads that are present. Rows may repeat. */
export function* rowsOf(line: Line, cast: Cast, basis: DesignBasis): Generator<Parts> {
  const choices: Parts[][] = [];
  for (const term of line.terms) {
    const ways = term.flatMap((alternative) => waysOf(alternative, line, cast, basis));
    if (ways.length > 0) choices.push(ways);
    else if (term.every(({ load }) => REVERSIBLE.includes(load))) return;
  }
  const dead = playing(cast, 'dead').map((pattern) => part(pattern, deadFactor(line, cast.v), 'D'));
  for (const row of oneOfEach(choices, dead)) {
    const isGravity = !row.some(({ load }) => load && REVERSIBLE.includes(load));
    for (const parts of isGravity ? withNotional(row, cast) : [row]) yield parts.filter(({ factor }) => factor !== 0);
  }
}

function* oneOfEach([ways, ...rest]: readonly Parts[][], chosen: Parts): Generator<Parts> {
  if (!ways) yield chosen;
  else for (const way of ways) yield* oneOfEach(rest, [...chosen, ...way]);
}

/** The ways in which one load can act. There is none where no pattern has its role. */
function waysOf({ load, factor, isCompanion }: Alternative, line: Line, cast: Cast, basis: DesignBasis): Parts[] {
  const patterns = playing(cast, ...ROLES_OF[load]);
  if (load === 'E') {
    const vertical = playing(cast, 'vertical').map((pattern) => part(pattern, line.vertical, load));
    return AXES.flatMap((axis) => quakes(axis, factor, cast, basis)).map((horizontal) => [...horizontal, ...vertical]);
  }
  if (REVERSIBLE.includes(load))
    return patterns.flatMap((pattern) => signsOf(pattern, basis).map((sign) => [part(pattern, sign * factor, load)]));

  const factorFor = (role: Role): number => {
    if (role === 'resisting soil') return SOIL_FACTORS[basis.method].resisting;
    return role === 'half live' && isCompanion ? basis.companion.factor : factor;
  };
  return patterns.length > 0 ? [patterns.map((pattern) => part(pattern, factorFor(pattern.role), load))] : [];
}

/** The earthquake along one axis: each pattern in turn and, by the 100-30 rule, each of the other axis's beside it. */
function quakes(axis: Axis, factor: number, cast: Cast, basis: DesignBasis): Parts[] {
  const along = (axis: Axis): CastPattern[] => playing(cast, `quake ${axis}`, `spectrum ${axis}`);
  const inTurn = (patterns: readonly CastPattern[], axis: Axis, share: number): Part[] =>
    patterns.flatMap((pattern) =>
      signsOf(pattern, basis).map((sign) => {
        const formula = `${sign < 0 ? '-' : ''}${coefficient(factor, ' * ')}${coefficient(share, ' * ')}ρ${axis}`;
        return part(pattern, sign * factor * share * cast[`ρ${axis}`], 'E', formula);
      }),
    );

  const across = axis === 'x' ? 'y' : 'x';
  const given = playing(cast, `minor ${across}`);
  const minors = basis.orthogonal ? inTurn(given.length > 0 ? given : along(across), across, ORTHOGONAL_SHARE) : [];
  return inTurn(along(axis), axis, 1).flatMap((major) =>
    minors.length > 0 ? minors.map((minor) => [major, minor]) : [[major]],
  );
}

/** A gravity row leans four ways. Each notional load takes the factor of the pattern that it is a share of. */
function withNotional(row: Parts, cast: Cast): Parts[] {
  if (!cast.patterns.some(({ role }) => isNotional(role))) return [row];
  const factorOf = (name?: string): number => row.find(({ pattern }) => pattern.name === name)?.factor ?? 0;
  return AXES.flatMap((axis) =>
    [1, -1].map((sign) => [
      ...row,
      ...playing(cast, `notional ${axis}`).map((pattern) => part(pattern, sign * factorOf(pattern.of))),
    ]),
  );
}
