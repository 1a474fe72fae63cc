import './calculate.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Units } from '../../../engine';
import { FUNCTIONS, findFunction } from '../../../functions';
import { REDUCE } from '../../../functions/definitions/reduce';
import { NAMESPACE } from '../../../functions/worksheet-function';
import { Refused } from '../../../i18n/refused';
import { readCell } from '../../../input/parameter';
import { BASIS } from '../../../input/parameters';
import { Problem } from '../../../input/problem';
import { addExampleBuilding } from '../../example';
import { Button } from '../controls/button';
import { Select } from '../controls/choice';
import { Formula } from '../controls/formula';
import { INSERT } from '../insert/text';
import { usePane } from '../shell/context';
import type { PanelProps } from '../shell/tab';
import { type Task, useAction } from '../shell/use-action';
import { useCopy } from '../shell/use-copy';
import { Fields } from './fields';
import { type Inputs, argumentsOf, fieldsOf, gridOf } from './form';
import { formulaText } from './formula-text';
import { Result } from './result';
import { insertCall, refusalIn } from './sheet';
import { Summary } from './summary';
import { CALCULATE, exampleAdded } from './text';
import { useForm } from './use-form';

function unitsOf(inputs: Inputs): Units | undefined {
  const basis = readCell(BASIS, gridOf(BASIS, inputs[BASIS.name])?.[0]?.[0]);
  return basis instanceof Problem ? undefined : basis.units;
}

function ExampleBuilding(): VNode {
  const { t, language } = usePane();
  const { run, busy } = useAction();
  const add: Task = async (workbook) => {
    if (!workbook.hasCustomFunctions) throw new Refused(CALCULATE.exampleNeedsFunctions);
    return exampleAdded(await addExampleBuilding(workbook, language));
  };
  return (
    <section class="card stack">
      <h2>{t(CALCULATE.exampleTitle)}</h2>
      <p class="caption">{t(CALCULATE.exampleAbout)}</p>
      <Button icon="add" busy={busy} onClick={() => run(add)}>
        {t(CALCULATE.addExample)}
      </Button>
    </section>
  );
}

export function CalculateTab({ active }: PanelProps): VNode {
  const { t, language } = usePane();
  const { run, busy, available } = useAction();
  const copy = useCopy();
  const [fn, setFunction] = useState(REDUCE);
  const { inputs, change, loadExample } = useForm(fn, active);
  const fields = fieldsOf(fn, inputs);
  const args = useMemo(() => argumentsOf(fields, inputs), [fn, inputs]);
  const result = useMemo(() => fn.evaluate(args), [fn, args]);
  const formula = formulaText(fn.name, fields, inputs);
  const refused = refusalIn(result) !== undefined;

  return (
    <>
      <div class="page split">
        <div class="stack">
          <div class="function-choice">
            <Select
              label={t(CALCULATE.function)}
              value={fn.name}
              options={FUNCTIONS.map(({ name }) => ({ value: name, label: `${NAMESPACE}.${name}` }))}
              onChange={(name) => setFunction(findFunction(name) ?? fn)}
            />
          </div>
          <p class="function-help">{t(fn.help)}</p>
          <Fields key={fn.name} fields={fields} inputs={inputs} units={unitsOf(inputs)} onChange={change} />
          <Formula text={formula} />
        </div>
        <div class="stack results">
          <Result key={fn.name} fn={fn} args={args} result={result} />
          <section class="examples">
            <h2>{t(CALCULATE.examples)}</h2>
            {fn.examples.map((example) => (
              <Button key={example.about.en} appearance="link" onClick={() => loadExample(example)}>
                {t(example.about)}
              </Button>
            ))}
          </section>
          {available && <ExampleBuilding />}
        </div>
      </div>
      <div class="action-bar result-bar">
        <output aria-label={t(CALCULATE.result)}>
          <Summary fn={fn} args={args} result={result} />
        </output>
        {!refused && available && (
          <Button appearance="primary" busy={busy} onClick={() => run(insertCall(fn, inputs, language))}>
            {t(INSERT.formula)}
          </Button>
        )}
        {!refused && !available && (
          <Button icon="copy" onClick={() => copy(formula)}>
            {t(CALCULATE.copyFormula)}
          </Button>
        )}
      </div>
    </>
  );
}
