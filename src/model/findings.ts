import { companionOf } from '../engine/combinations/companion';
import { UNIT_SYMBOLS } from '../engine/design-basis';
import { CLASS_NAMES, type LoadClass } from '../engine/edition';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { type Classed, type ClassedLoad, asTyped, weightOf } from './classes';
import { missingCombinations } from './combinations/missing';
import { proposeRoles } from './combinations/propose-roles';
import { groupBy, sumOf } from './group';
import type { Factors, Model, Pattern, PatternKind, Placed } from './model';
import type { LoadPath } from './path/load-path';
import type { Choices, ModelFinding, ModelFindingKind, ModelResult } from './result';
import { FINDINGS } from './text';
import { SCALES } from './units';

type Run = Omit<ModelResult, 'findings'>;

/** The program's factor may be this far under ours, since its areas come from an analysis. */
const TOLERANCE = 0.03;
const NEARLY_HALF = 0.05;
const LIVE_LOAD_FACTOR = 1.6;
/** Floors on which the program's one rule for reducible load is the wrong one. */
const SPECIAL_FLOORS: readonly LoadClass[] = ['garage', 'assembly', 'roof'];
/** In m². A smaller piece of floor raises no finding. */
const CRUMB = 0.01;

/** What a name suggests, and the kinds of pattern that agree with it. The first that fits decides. */
const TELLING_NAMES: readonly { name: RegExp; kinds: readonly PatternKind[]; class?: LoadClass }[] = [
  { name: /^(l|ll|live)?[\s_-]?roof([\s_-]?(l|ll|live))?$|^بام$/i, kinds: ['roof'], class: 'roof' },
  { name: /park|garage|پارکینگ/i, kinds: ['live'], class: 'garage' },
  { name: /^l?[\s_-]?part|تیغه|جداکننده/i, kinds: ['live', 'dead'], class: 'nonreducible' },
  { name: /non?[\s_-]?red|unred|^l?nr/i, kinds: ['live'], class: 'nonreducible' },
  { name: /^(l|ll|live)?[\s_-]?red/i, kinds: ['reducible'], class: 'general' },
  { name: /^(l|ll|live|زنده)[\s_-]?[\d.]*$/i, kinds: ['live', 'reducible', 'roof'] },
];

export const isFault = ({ kind }: ModelFinding): boolean => kind !== 'note';
const finding = (kind: ModelFindingKind, subject: string, message: Text): ModelFinding => ({ kind, subject, message });
const note = (subject: string, message: Text): ModelFinding => finding('note', subject, message);
const placeOf = ({ label, storey }: Placed): string => `${label}@${storey}`;

/** The names of the strength combinations that give a pattern 0.5 beside wind or earthquake. */
function halving({ name }: Pattern, { patterns, combinations }: Model): string[] {
  const lateral = patterns.filter(({ kind }) => kind === 'wind' || kind === 'earthquake');
  const halves = (sum: Factors): boolean =>
    Math.abs((sum.get(name) ?? 0) - 0.5) < NEARLY_HALF && lateral.some((load) => sum.get(load.name));
  return combinations.filter(({ isService, sums }) => !isService && sums.some(halves)).map((each) => each.name);
}

/** A load, with all that lie on the same piece of floor. */
interface Lying {
  readonly storey: string;
  readonly load: ClassedLoad;
  readonly loads: readonly ClassedLoad[];
}

/** The class of floor for which the program's reduction is the wrong one, if a load lies on such. */
function unsuited({ load, loads }: Lying): LoadClass | undefined {
  if (load.class !== 'general') return load.class;
  return loads.find((other) => load.L0 > 0 && SPECIAL_FLOORS.includes(other.class))?.class;
}

/** A pattern that is merely typed Live is judged as the ordinary floor load that it may well be. */
function barsHalf({ load, loads }: Lying, basis: Basis): boolean {
  if (load.class === 'roof' || load.L0 === 0) return false;
  const special = [load, ...loads].find((each) => !['general', 'nonreducible', 'roof'].includes(each.class));
  const L0 = Math.max(weightOf(loads), asTyped(load.L0));
  return companionOf({ L0, use: special?.class }, L0, false, { ...basis, method: 'LRFD' }) === 1;
}

function* reliefs({ model, basis }: Run, { applied }: LoadPath, classed: Classed): Generator<ModelFinding> {
  const lying = [...classed]
    .filter(([source]) => source.form === 'force' || (applied.get(source) ?? 0) > CRUMB)
    .flatMap(([{ storey }, loads]) => loads.map((load): Lying => ({ storey, load, loads })));
  const storeysOf = (some: readonly Lying[]): string[] =>
    model.storeys.map(({ name }) => name).filter((name) => some.some(({ storey }) => storey === name));
  const { clause, withReduction } = basis.companion;

  for (const [pattern, places] of groupBy(lying, ({ load }) => load.pattern)) {
    const { name } = pattern;
    const halves = halving(pattern, model);
    const isReduced = pattern.kind === 'reducible' && model.reduces;
    if (isReduced && halves.length > 0 && !withReduction)
      yield finding('double-relief', name, FINDINGS.doubleRelief(name, halves, clause));
    for (const [floor, some] of groupBy(isReduced ? places : [], unsuited))
      if (floor) yield finding('wrong-class', name, FINDINGS.reducedWrongly(name, CLASS_NAMES[floor], storeysOf(some)));
    const barred = storeysOf(places.filter((place) => halves.length > 0 && barsHalf(place, basis)));
    if (barred.length > 0) yield finding('wrong-class', name, FINDINGS.halvedWrongly(name, halves, barred, clause));
  }
}

function* losses({ basis }: Run, { lost }: LoadPath, classed: Classed): Generator<ModelFinding> {
  const loaded = lost.map(({ place, total }) => ({
    ...place,
    force: sumOf(total, ([source, amount]) =>
      sumOf(classed.get(source) ?? [], ({ force }) => Math.abs(force * amount)),
    ),
  }));
  const felt = loaded.filter(({ force }) => force > 1e-6);
  for (const [subject, parts] of groupBy(felt, placeOf)) {
    const force = sumOf(parts, (part) => part.force);
    yield { kind: 'no-load-path', subject, message: FINDINGS.lost(parts[0], force, UNIT_SYMBOLS[basis.units].force) };
  }
}

function* lowFactors({ members }: Run, { against = [] }: Choices): Generator<ModelFinding> {
  if (against.length === 0) return;
  const byPlace = groupBy(members, placeOf);
  const strangers: string[] = [];
  for (const { label, storey, factor } of against) {
    const subject = `${label}@${storey}`;
    const member = byPlace.get(subject)?.[0];
    const isReducible = member && [...member.classes.values(), ...member.roofs].some(({ reducible }) => reducible > 0);
    if (!member) strangers.push(subject);
    else if (isReducible && factor < (1 - TOLERANCE) * member.modelFactor)
      yield { kind: 'factor-too-low', subject, message: FINDINGS.factorTooLow(member, factor, member.modelFactor) };
  }
  if (strangers[0]) yield note(strangers[0], FINDINGS.notCompared(strangers));
}

function misleads({ name, kind }: Pattern, chosen: LoadClass | undefined): boolean {
  const told = TELLING_NAMES.find((each) => each.name.test(name));
  return told !== undefined && !told.kinds.includes(kind) && (told.class === undefined || told.class !== chosen);
}

function* notes({ model, basis, patterns, storeys }: Run, path: LoadPath, classed: Classed): Generator<ModelFinding> {
  const scale = SCALES[basis.units];
  const bare = groupBy(
    [...path.applied].filter(([source, area]) => classed.get(source)?.length === 0 && area > CRUMB),
    ([{ storey }]) => storey,
  );
  for (const { name } of storeys) {
    const area = sumOf(bare.get(name) ?? [], ([, amount]) => amount * scale.area);
    if (area > 0) yield note(name, FINDINGS.noLiveLoad(name, area, UNIT_SYMBOLS[basis.units].area));
  }
  for (const pattern of model.patterns) {
    const used = patterns.find(({ name }) => name === pattern.name);
    if (used?.storeys.length !== 0 && pattern.kind !== 'notional' && misleads(pattern, used?.class))
      yield note(pattern.name, FINDINGS.misleadingName(pattern, used && CLASS_NAMES[used.class]));
  }
  for (const { name, doubt } of proposeRoles(model)) {
    const pattern = doubt === 'noClue' && model.patterns.find((each) => each.name === name && each.kind === 'other');
    if (!pattern || misleads(pattern, undefined)) continue;
    const asLive = model.combinations.find(({ sums }) => sums.some((sum) => sum.get(name) === LIVE_LOAD_FACTOR));
    if (asLive) yield note(name, FINDINGS.combinedAsLive(pattern, asLive.name, LIVE_LOAD_FACTOR));
  }
  const top = storeys.find(({ area }) => area > 0)?.name;
  const onTop = patterns.flatMap(({ name, storeys: where }) =>
    where.filter((each) => each.name === top && each.most > 0).map((each) => ({ ...each, name })),
  );
  if (top !== undefined && !onTop.some((each) => each.class === 'roof'))
    for (const { name } of onTop.filter((each) => each.class === 'general'))
      yield note(name, FINDINGS.mayBeRoof(name, top));
  const removed = path.removed.map(placeOf);
  if (removed[0]) yield note(removed[0], FINDINGS.inOpenings(removed));
  const loose = path.members.filter(({ carriers }) => carriers.length === 0).map(placeOf);
  if (loose[0]) yield note(loose[0], FINDINGS.looseBeams(loose));
  const [short, missed] = [path.short.map(placeOf), path.missed.map(placeOf)];
  if (short[0]) yield note(short[0], FINDINGS.shortBeams(short));
  if (missed[0]) yield note(missed[0], FINDINGS.missedBeams(missed));
  const braces = model.lines.filter(({ kind }) => kind === 'brace');
  if (braces[0]) yield note(braces[0].label, FINDINGS.braces(braces.length));
  const unlisted = model.combinations.filter(({ sums }) => sums.length === 0).map(({ name }) => name);
  if (unlisted[0]) yield note(unlisted[0], FINDINGS.unlisted(unlisted));
  for (const { subject, message } of model.skipped) yield note(subject, message);
}

/** The faults first, and then the notes. */
export function findingsOf(run: Run, path: LoadPath, classed: Classed, choices: Choices): ModelFinding[] {
  const found = [
    ...losses(run, path, classed),
    ...reliefs(run, path, classed),
    ...lowFactors(run, choices),
    ...missingCombinations(run.model, run.basis),
    ...notes(run, path, classed),
  ];
  return [...found.filter(isFault), ...found.filter((each) => !isFault(each))];
}
