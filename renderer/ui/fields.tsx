import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { readNumber } from './read-number';

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'aria-describedby' | 'aria-invalid'>;

function Field({ label, hint, error, control }: Labelled & { control: (props: ControlProps) => ReactNode }) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="field-box">
        {control({ id, 'aria-describedby': note && `${id}-note`, 'aria-invalid': error !== undefined })}
      </div>
      {note && (
        <p id={`${id}-note`} className={error ? 'field-error' : 'field-hint'} role={error && 'alert'}>
          {note}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends Labelled, Omit<ComponentProps<'input'>, 'onChange'> {
  value: string;
  unit?: string;
  onChange: (value: string) => void;
}

export function TextField({ label, hint, error, unit, onChange, ...native }: TextFieldProps) {
  const control = (props: ControlProps) => (
    <>
      <input type="text" {...native} {...props} onChange={(event) => onChange(event.target.value)} />
      {unit && <span className="field-unit">{unit}</span>}
    </>
  );
  return <Field label={label} hint={hint} error={error} control={control} />;
}

interface NumberFieldProps extends Omit<Labelled, 'error'> {
  value: number;
  min: number;
  max: number;
  unit?: string;
  /** Called on Enter or on leaving the field, and only with a number in range. */
  onChange: (value: number) => void;
}

export function NumberField({ value, min, max, onChange, ...rest }: NumberFieldProps) {
  // A draft belongs to the value it was typed over, so a reset from outside discards it.
  const [draft, setDraft] = useState<{ text: string; over: number; error?: string }>();
  if (draft && draft.over !== value) setDraft(undefined);

  function commit() {
    if (!draft) return;
    const typed = readNumber(draft.text);
    if (typed === undefined || typed < min || typed > max) {
      setDraft({ ...draft, error: `Not saved. Enter a number from ${min} to ${max.toLocaleString('en-US')}.` });
      return;
    }
    setDraft(undefined);
    if (typed !== value) onChange(typed);
  }

  return (
    <TextField
      {...rest}
      inputMode="decimal"
      value={draft?.text ?? String(value)}
      error={draft?.error}
      onChange={(text) => setDraft({ text, over: value })}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (event.key === 'Escape') setDraft(undefined);
      }}
    />
  );
}

interface SelectFieldProps<Value> extends Labelled {
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
}

export function SelectField<Value extends string>({ value, options, onChange, ...rest }: SelectFieldProps<Value>) {
  const control = (props: ControlProps) => (
    <select {...props} value={value} onChange={(event) => onChange(options[event.target.selectedIndex].value)}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
  return <Field {...rest} control={control} />;
}
