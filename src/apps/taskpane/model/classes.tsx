import type { VNode } from 'preact';
import { CLASS_NAMES, LOAD_CLASSES, type LoadClass, UNIT_SYMBOLS } from '../../../engine';
import { loadRange } from '../../../handover/model/summary';
import { MODEL_WORDS } from '../../../handover/model/text';
import { HEADINGS } from '../../../i18n/tables';
import type { Choices, ModelResult, PatternResult } from '../../../model/result';
import { Select } from '../controls/choice';
import { usePane } from '../shell/context';
import { MODEL_VIEW } from './text';

interface Props {
  readonly result: ModelResult;
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

function PatternChoice({ pattern, choices, onChange }: Omit<Props, 'result'> & { pattern: PatternResult }): VNode {
  const { t, basis } = usePane();
  const { name, type, storeys } = pattern;
  const changed = storeys.filter((storey) => storey.class !== pattern.class).length;

  /** A class for the whole pattern replaces those of its storeys. */
  function choose(chosen: LoadClass, storey?: string): void {
    const kept = (choices.classes ?? []).filter(
      (each) => each.pattern !== name || (storey !== undefined && each.storey !== storey),
    );
    onChange({ ...choices, classes: [...kept, { pattern: name, storey, class: chosen }] });
  }

  function row(value: LoadClass, lying: PatternResult['storeys'], storey?: string): VNode {
    const range = loadRange(lying);
    const load = range
      ? `${range} ${UNIT_SYMBOLS[basis.units].load}`
      : t(lying.length > 0 ? MODEL_WORDS.concentrated : MODEL_VIEW.unused);
    const facts = [
      storey === undefined && type,
      load,
      lying.some(({ isHeavyInPart }) => isHeavyInPart) && t(MODEL_WORDS.heavyInPart),
    ];
    return (
      <div key={storey} class="model-class">
        <div>
          <strong>
            <bdi>{storey ?? name}</bdi>
          </strong>
          <p class="caption">
            {facts.map(
              (fact) =>
                fact && (
                  <span key={fact}>
                    <bdi>{fact}</bdi>
                  </span>
                ),
            )}
          </p>
        </div>
        <Select
          label={`${t(HEADINGS.class)}: ${name} ${storey ?? ''}`.trim()}
          value={value}
          options={LOAD_CLASSES.map((each) => ({ value: each, label: t(CLASS_NAMES[each]) }))}
          onChange={(chosen) => choose(chosen, storey)}
        />
      </div>
    );
  }

  return (
    <li>
      {row(pattern.class, storeys)}
      {storeys.length > 1 && (
        <details>
          <summary>{t(changed > 0 ? MODEL_VIEW.differing(changed) : MODEL_VIEW.byStorey)}</summary>
          {storeys.map((storey) => row(storey.class, [storey], storey.name))}
        </details>
      )}
    </li>
  );
}

export function ClassChoices({ result, ...rest }: Props): VNode {
  const { t } = usePane();
  return (
    <section class="stack">
      <h2>{t(MODEL_VIEW.classes)}</h2>
      <p class="caption">{t(MODEL_VIEW.classesAbout)}</p>
      <ul class="model-classes">
        {result.patterns.map((pattern) => (
          <PatternChoice key={pattern.name} pattern={pattern} {...rest} />
        ))}
      </ul>
    </section>
  );
}
