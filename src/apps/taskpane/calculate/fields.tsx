import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { UNIT_SYMBOLS, type Units } from '../../../engine';
import { PATTERNS, ROLES } from '../../../functions/definitions/combolist';
import { basisText } from '../../../input/basis';
import { looksNumeric } from '../../../input/numbers';
import type { ParameterInfo } from '../../../input/parameter';
import { AT, BASIS, L0, SPAN } from '../../../input/parameters';
import { IconButton } from '../controls/button';
import { Address } from '../controls/cell-link';
import { CellValue } from '../controls/cell-value';
import { usePane } from '../shell/context';
import { useAction } from '../shell/use-action';
import { Combobox } from './combobox';
import type { Input, Inputs, Picked } from './form';
import { PatternRoles } from './pattern-roles';
import { pickSelection } from './sheet';
import { CALCULATE, followBasis, pickFor, unpick } from './text';

const QUANTITIES: Readonly<Record<string, 'load' | 'area' | 'length'>> = {
  [L0.name]: 'load',
  w: 'load',
  [AT.name]: 'area',
  [SPAN.name]: 'length',
};

interface FieldProps {
  readonly field: ParameterInfo;
  readonly input: Input;
  /** Those of the call's own basis. Undefined while that cannot be read. */
  readonly units: Units | undefined;
  readonly onChange: (input: Input | undefined) => void;
}

function PickedCells({ picked: { area, grid } }: { picked: Picked }): VNode {
  const { t } = usePane();
  const [rows, columns] = [grid.length, grid[0]?.length ?? 0];
  return (
    <>
      <span class="picked-address">{area ? <Address place={area} /> : t(CALCULATE.exampleTable)}</span>
      <span class="caption picked-value">
        {rows * columns === 1 ? <CellValue cell={grid[0]?.[0]} /> : <bdi dir="ltr">{`${rows} × ${columns}`}</bdi>}
      </span>
    </>
  );
}

function Field({ field, input, units, onChange }: FieldProps): VNode {
  const { t, basis } = usePane();
  const { run, busy, available } = useAction();
  const { name, optional, choices, help } = field;
  const id = `field-${name}`;
  const chosen = basisText(basis);
  const quantity = QUANTITIES[name];

  function clear(): void {
    onChange(undefined);
    // The button that was pressed is about to go.
    requestAnimationFrame(() => document.getElementById(id)?.focus());
  }

  return (
    <div class="field" data-name={name}>
      <label id={`${id}-label`} for={id} class={optional ? undefined : 'required'}>
        <bdi>{name}</bdi>
      </label>
      {typeof input === 'string' ? (
        <Combobox
          id={id}
          value={input}
          placeholder={optional ? t(CALCULATE.optional) : undefined}
          describedBy={`${id}-help`}
          choices={name === BASIS.name ? undefined : choices}
          onChange={onChange}
        >
          {quantity && units && looksNumeric(input) && <bdi class="caption unit">{UNIT_SYMBOLS[units][quantity]}</bdi>}
          {name === BASIS.name && input !== chosen && (
            <IconButton icon="refresh" label={t(followBasis(chosen))} onClick={clear} />
          )}
        </Combobox>
      ) : (
        <div class="input picked" role="group" aria-labelledby={`${id}-label`}>
          <PickedCells picked={input} />
          <IconButton icon="close" label={t(unpick(name))} onClick={clear} />
        </div>
      )}
      {available && (
        <IconButton
          icon="pick"
          label={t(pickFor(name))}
          busy={busy}
          onClick={() => run(async (workbook) => onChange(await pickSelection(workbook)))}
        />
      )}
      <span id={`${id}-help`} hidden>
        {t(help)}
      </span>
    </div>
  );
}

interface Props {
  readonly fields: readonly ParameterInfo[];
  readonly inputs: Inputs;
  readonly units: Units | undefined;
  readonly onChange: (name: string, input: Input | undefined) => void;
}

/** Laid out as Excel's Function Arguments: required names in bold, and help for the current field underneath. */
export function Fields({ fields, inputs, units, onChange }: Props): VNode {
  const { t, workbook } = usePane();
  const [focused, setFocused] = useState<string | undefined>(undefined);
  const current = fields.find(({ name }) => name === focused);
  const onFocusIn = ({ target }: FocusEvent): void =>
    setFocused((target as HTMLElement).closest<HTMLElement>('.field')?.dataset.name);

  const { [PATTERNS.name]: patterns = '', [ROLES.name]: roles = '' } = inputs;
  const isTyped = fields[0] === PATTERNS && typeof patterns === 'string' && typeof roles === 'string';
  const plain = isTyped ? fields.filter((field) => field !== PATTERNS && field !== ROLES) : fields;

  return (
    <div class="fields" role="group" aria-label={t(CALCULATE.arguments)} onFocusIn={onFocusIn}>
      {isTyped && <PatternRoles patterns={patterns} roles={roles} onChange={onChange} />}
      {plain.map((field) => (
        <Field
          key={field.name}
          field={field}
          input={inputs[field.name] ?? ''}
          units={units}
          onChange={(input) => onChange(field.name, input)}
        />
      ))}
      <p class={current ? 'caption field-help current' : 'caption field-help'}>
        {current && <strong dir="ltr">{current.name}</strong>}
        {t(current?.help ?? CALCULATE.typeHint)} {!current && workbook && t(CALCULATE.pickHint)}
      </p>
    </div>
  );
}
