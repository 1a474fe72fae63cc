import { companionOf } from '../engine/combinations/companion';
import { UNIT_SYMBOLS } from '../engine/design-basis';
import { CLASS_NAMES, type LoadClass } from '../engine/edition';
import type { Text } from '../i18n/text';
import { type Classed, type ClassedLoad, asTyped, weightOf } from './classes';
import { missingCombinations } from './combinations/missing';
import { addTo, groupBy, sumOf } from './group';
import type { Model, ModelCombination, Pattern, PatternKind } from './model';
import type { LoadPath } from './path/load-path';
import type { Choices, ModelFinding, ModelResult } from './result';
import { FINDINGS } from './text';
import { SCALES } from './units';

type Run = Omit<ModelResult, 'findings'>;

/** The program's factor may be this far under ours, since its areas come from an analysis. */
const TOLERANCE = 0.03;
const HALF = { from: 0.45, to: 0.55 };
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
const note = (subject: string, message: Text): ModelFinding => ({ kind: 'note', subject, message });

/** By pattern, the strength combinations that give it 0.5 beside wind or earthquake. */
function halved({ patterns, combinations }: Model): Map<string, ModelCombination[]> {
  const lateral = new Set(
    patterns.filter(({ kind }) => kind === 'wind' || kind === 'earthquake').map(({ name }) => name),
  );
  const found = new Map<string, ModelCombination[]>();
  for (const combination of combinations.filter(({ isService }) => !isService)) {
    const sums = combination.sums
      .map((sum) => [...sum])
      .filter((sum) => sum.some(([name, factor]) => factor !== 0 && lateral.has(name)));
    const names = sums
      .flat()
      .filter(([, factor]) => factor > HALF.from && factor < HALF.to)
      .map(([name]) => name);
    for (const name of new Set(names)) addTo(found, name, combination);
  }
  return found;
}

function* reliefs({ model, basis }: Run, path: LoadPath, classed: Classed): Generator<ModelFinding> {
  const halves = halved(model);
  const pieces = [...classed].filter(([source]) => source.form === 'force' || (path.applied.get(source) ?? 0) > CRUMB);
  const order = new Map(model.storeys.map(({ name }, number) => [name, number]));
  const lying = pieces
    .sort(([p], [q]) => (order.get(p.storey) ?? 0) - (order.get(q.storey) ?? 0))
    .flatMap(([{ storey }, loads]) => loads.map((load) => ({ storey, load, loads })));

  /** Why the program's reduction does not suit a load, if it does not. */
  const unsuited = (load: ClassedLoad, loads: readonly ClassedLoad[]): LoadClass | undefined =>
    load.class !== 'general'
      ? load.class
      : loads.find((other) => load.L0 > 0 && SPECIAL_FLOORS.includes(other.class))?.class;
  /** A pattern that is merely typed Live is judged as the ordinary floor load that it may well be. */
  const barsHalf = (load: ClassedLoad, loads: readonly ClassedLoad[]): boolean => {
    if (load.class === 'roof' || load.L0 === 0) return false;
    const special = [load, ...loads].find((each) => !['general', 'nonreducible', 'roof'].includes(each.class));
    const L0 = Math.max(weightOf(loads), asTyped(load.L0));
    return companionOf({ L0, use: special?.class }, L0, false, { ...basis, method: 'LRFD' }) === 1;
  };

  for (const [{ name: subject, kind }, places] of groupBy(lying, ({ load }) => load.pattern)) {
    const storeysOf = (some: typeof lying): string[] => [...new Set(some.map(({ storey }) => storey))];
    const combinations = halves.get(subject)?.map(({ name }) => name);
    if (kind === 'reducible' && model.reduces) {
      if (combinations && !basis.companion.withReduction)
        yield {
          kind: 'double-relief',
          subject,
          message: FINDINGS.doubleRelief(subject, combinations, basis.companion.clause),
        };
      for (const [loadClass, some] of groupBy(places, ({ load, loads }) => unsuited(load, loads)))
        if (loadClass)
          yield {
            kind: 'wrong-class',
            subject,
            message: FINDINGS.reducedWrongly(subject, CLASS_NAMES[loadClass], storeysOf(some)),
          };
    }
    const barred = places.filter(({ load, loads }) => combinations && barsHalf(load, loads));
    if (combinations && barred.length > 0)
      yield {
        kind: 'wrong-class',
        subject,
        message: FINDINGS.halvedWrongly(subject, combinations, storeysOf(barred), basis.companion.clause),
      };
  }
}

function* losses({ basis }: Run, { lost }: LoadPath, classed: Classed): Generator<ModelFinding> {
  const loaded = lost.map(({ place, total }) => ({
    ...place,
    force: sumOf(total, ([source, amount]) =>
      sumOf(classed.get(source) ?? [], ({ force }) => Math.abs(force * amount)),
    ),
  }));
  for (const [subject, parts] of groupBy(
    loaded.filter(({ force }) => force > 1e-6),
    ({ label, storey }) => `${label}@${storey}`,
  )) {
    const force = sumOf(parts, (part) => part.force);
    yield { kind: 'no-load-path', subject, message: FINDINGS.lost(parts[0], force, UNIT_SYMBOLS[basis.units].force) };
  }
}

function* lowFactors({ members }: Run, { against = [] }: Choices): Generator<ModelFinding> {
  if (against.length === 0) return;
  const byPlace = groupBy(members, ({ label, storey }) => `${label}@${storey}`);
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
  const top = storeys.find(({ area }) => area > 0)?.name;
  const onTop = patterns.flatMap(({ name, storeys: where }) =>
    where.filter((each) => each.name === top && each.most > 0).map((each) => ({ ...each, name })),
  );
  if (top !== undefined && !onTop.some((each) => each.class === 'roof'))
    for (const { name } of onTop.filter((each) => each.class === 'general'))
      yield note(name, FINDINGS.mayBeRoof(name, top));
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
  return [...found.filter(isFault), ...found.filter((finding) => !isFault(finding))];
}
