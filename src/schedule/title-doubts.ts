import type { Text } from '../i18n/text';
import { classesNamedIn } from '../input/class-words';
import { ABOUT_FLOORS, CARDINALS } from '../input/storey-words';
import { floorsStatedIn } from '../input/storeys';
import { anyOf, listed, wordsOf } from '../input/words';
import type { Building, Stack } from './building/place';
import type { Table } from './table';
import { DOUBTS } from './text';

const PARTITIONS = anyOf(listed('partition|جداکننده|تیغه|تیغه‌بندی|پارتیشن'));
const NOT_LIVE = anyOf(listed('dead|dl|sdl|no|without|مرده|بدون'));
/** As in "8-storey" and "هشت طبقه". */
const SO_MANY_STOREYS = / (\S+) (?:stor(?:e?ys?|ies)|floors|طبقه)(?! بندی) /;

/** As "Add 1.0 kN/m² for partitions" does. */
function statesPartitionLoad(text: string): boolean {
  return text.split(/[;؛,،|]/).some((part) => {
    const words = wordsOf(part);
    return PARTITIONS.test(words) && /\d/.test(words) && !NOT_LIVE.test(words);
  });
}

function floorsIn(text: string): number {
  const [, count = ''] = SO_MANY_STOREYS.exec(wordsOf(text)) ?? [];
  const spelt = Math.max(...CARDINALS.map((words) => words.indexOf(count) + 1));
  return Number(count) || spelt || (ABOUT_FLOORS.test(text) && floorsStatedIn(text)) || 0;
}

/** A storey counts once, however many rows stand on it. */
function floorsOf(places: Stack): number {
  const storeys = new Map(places.map(({ storey, index, floors }) => [storey ?? index, floors]));
  return [...storeys.values()].reduce((sum, floors) => sum + floors, 0);
}

function tooFewFloors(texts: readonly string[], { places, stacks }: Building): Text[] {
  const stating = texts.filter(floorsIn);
  if (stating.length === 0 || places.length === 0) return [];
  // Members that sit on one another make one taller member.
  const carrying = places.some(({ joins }) => joins.length > 0) ? [places] : stacks;
  const most = carrying.reduce((most, stack) => Math.max(most, floorsOf(stack)), 0);
  const taller = stating.find((text) => floorsIn(text) > most);
  return taller ? [DOUBTS.tooFewFloors(taller, most)] : [];
}

/** What a title or a footnote states, and the rows do not hold: a partition load, or more floors than any member has. */
export function titleDoubts({ titles, captions, layout: { account, columns } }: Table, building: Building): Text[] {
  const texts = [...titles, ...captions];
  const uses = account[columns.use ?? -1]?.sample ?? [];
  const isGiven = (): boolean =>
    columns.partition !== undefined || uses.some((use) => classesNamedIn(use).includes('nonreducible'));
  const partitions = texts.find(statesPartitionLoad);
  return [...(partitions && !isGiven() ? [DOUBTS.partitionInWords(partitions)] : []), ...tooFewFloors(texts, building)];
}
