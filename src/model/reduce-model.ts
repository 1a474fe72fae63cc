import { type Text, joined } from '../i18n/text';
import type { Basis } from '../input/basis';
import { type ClassOn, type Classed, chooser, classChooser, classify } from './classes';
import { findingsOf } from './findings';
import { addTo, addUp, groupBy, leastBy, sumOf } from './group';
import { type Model, isLive } from './model';
import type { Carrier, Source } from './path/carrier';
import { type LoadPath, typeOf } from './path/load-path';
import { planOf } from './plan';
import { type Reduction, reduceAmounts } from './reduce-member';
import type { ByPattern, Choices, Link, MemberResult, ModelResult, PatternResult } from './result';
import { MEMBER_NOTES, MODEL } from './text';
import { SCALES } from './units';

/** In m². Less than this is rounding, and no link of a path. */
const LEAST_LINK = 1e-4;
const LEAST_FALL = 1e-3;

/** The first choice that names something which the model does not have. */
export function unknownChoice(
  { model, members }: LoadPath,
  { classes = [], kll = [], against }: Choices,
): Text | undefined {
  const storeys = model.storeys.map(({ name }) => name);
  const live = model.patterns.filter(isLive).map(({ name }) => name);
  for (const { storey } of [...classes, ...kll])
    if (storey !== undefined && !storeys.includes(storey)) return MODEL.noStorey(storey, storeys);
  for (const { pattern } of classes) if (!live.includes(pattern)) return MODEL.noPattern(pattern, live);
  const byLabel = groupBy(members, ({ label }) => label);
  const has = ({ label, storey }: { label: string; storey?: string }): boolean =>
    byLabel.get(label)?.some((member) => member.storey === (storey ?? member.storey)) ?? false;
  const stranger = kll.find((choice) => !has(choice));
  if (stranger) return MODEL.noMember(stranger.label, stranger.storey);
  return against && !against.some(has) ? MODEL.otherModel : undefined;
}

function byPattern(amounts: Iterable<readonly [Source, number]>, classed: Classed): ByPattern {
  const forces = new Map<string, number>();
  for (const [source, amount] of amounts)
    for (const { pattern, force } of classed.get(source) ?? []) addUp(forces, pattern.name, force * amount);
  return Object.fromEntries(forces);
}

function patternsOf({ patterns, storeys }: Model, classed: Classed, classOn: ClassOn): PatternResult[] {
  const lying = [...classed].flatMap(([{ storey }, loads]) => loads.map((load) => ({ ...load, storey })));
  const byName = groupBy(lying, ({ pattern }) => pattern);
  return patterns.filter(isLive).map((pattern) => {
    const byStorey = groupBy(byName.get(pattern) ?? [], ({ storey }) => storey);
    const where = storeys.flatMap(({ name }) => {
      const loads = byStorey.get(name);
      if (!loads) return [];
      const onFloors = loads.map(({ L0 }) => L0).filter((L0) => L0 !== 0);
      const [least = 0, most = 0] = [leastBy(onFloors, (L0) => L0), leastBy(onFloors, (L0) => -L0)];
      return {
        name,
        class: loads[0].chosen,
        isHeavyInPart: loads.some((load) => load.class !== load.chosen),
        least,
        most,
      };
    });
    return { ...pattern, class: classOn(pattern), storeys: where };
  });
}

function messageOf({ roofs }: Reduction, spans: number, { figures }: Basis): Text | undefined {
  const notes = [
    ...(spans === 0 ? [MEMBER_NOTES.unsupported] : spans > 1 ? [MEMBER_NOTES.severalSpans(spans)] : []),
    ...(roofs.some(({ L0, AT }) => L0 > figures.roofMax && AT === 0) ? [MEMBER_NOTES.roofNotReduced] : []),
  ];
  return notes.length > 0 ? joined(notes) : undefined;
}

/** The rules let a column's reduced force fall on the way down. Each column under a higher force is told of it. */
function withFalls(members: readonly MemberResult[]): MemberResult[] {
  const peaks = new Map<Link['member'], MemberResult>();
  return members.map((member, number) => {
    if (member.kind !== 'column') return member;
    const above = member.receives.flatMap((link) => peaks.get(link.member) ?? []);
    const peak = leastBy(above, ({ floor }) => -floor);
    const falls = peak !== undefined && member.floor < peak.floor - LEAST_FALL * Math.abs(peak.floor);
    if (member.passes.length === 1) peaks.set(number, falls ? peak : member);
    return falls ? { ...member, message: joined([member.message ?? [], MEMBER_NOTES.falls(peak)].flat()) } : member;
  });
}

/** Applies classes, KLL and the code's rules to a load path. It is quick enough to run again at each change. */
export function reduceModel(path: LoadPath, basis: Basis, choices: Choices = {}): ModelResult {
  const { model, applied } = path;
  const scale = SCALES[basis.units];
  const classOn = classChooser(choices);
  const classed = classify(applied.keys(), model.patterns, classOn, basis);
  const chosenType = chooser(choices.kll, ({ label }) => label);

  const memberOf = (carrier: Carrier): Link['member'] =>
    path.numberOf.get(carrier) ?? (carrier.kind === 'base' ? 'base' : 'lost');
  const received = new Map<Carrier, Link[]>();
  for (const [from, member] of path.numberOf)
    for (const [to, area] of from.passed)
      if (area > LEAST_LINK) addTo(received, to, { member, area: area * scale.area });

  const members = path.members.map((member): MemberResult => {
    const { label, storey, kind, segments, carriers } = member;
    const chosen = chosenType(label, storey)?.member;
    const reduce = (carrier?: Carrier): Reduction & { carrier?: Carrier } =>
      Object.assign(reduceAmounts(carrier?.total ?? new Map(), chosen ?? typeOf(member, carrier), classed, basis), {
        carrier,
      });
    // A beam has one factor, so it takes that of its least reduced span. Of equals, the most loaded.
    const cost = ({ modelFactor, factor, floor, roof }: Reduction): number =>
      floor + roof > 0 ? -modelFactor - factor / 1e3 - (floor + roof) / scale.force / 1e12 : 0;
    const { carrier, ...reduction } = leastBy(carriers.map(reduce), cost) ?? reduce();
    const passes = [...(carrier?.passed ?? [])].filter(([, area]) => area > LEAST_LINK);
    return Object.assign(reduction, {
      label,
      storey,
      kind,
      segments,
      isTypeChosen: chosen !== undefined,
      message: messageOf(reduction, carriers.length, basis),
      ownArea: (carrier?.ownArea ?? 0) * scale.area,
      receives: (carrier && received.get(carrier)) ?? [],
      passes: passes.map(([to, area]) => ({ member: memberOf(to), area: area * scale.area })),
    });
  });

  const byStorey = groupBy(applied, ([{ storey }]) => storey);
  const storeys = model.storeys.flatMap(({ name }, number) => {
    const amounts = byStorey.get(name) ?? [];
    const isBareBase =
      number === model.storeys.length - 1 && amounts.length === 0 && members[members.length - 1]?.storey !== name;
    const area = sumOf(amounts, ([{ form }, amount]) => (form === 'force' ? 0 : amount * scale.area));
    return isBareBase ? [] : { name, area, live: byPattern(amounts, classed) };
  });
  const result = {
    model,
    basis,
    patterns: patternsOf(model, classed, classOn),
    storeys,
    members: withFalls(members),
    base: byPattern(path.base.total, classed),
    lost: byPattern(
      path.lost.flatMap(({ total }) => [...total]),
      classed,
    ),
    planOf: (storey: string) => planOf(path, storey, memberOf),
  };
  return { ...result, findings: findingsOf(result, path, classed, choices) };
}
