import { createContext, use, useId, useState, type ComponentProps, type ReactNode } from 'react';
import { fieldErrorsOf, messageOf } from '../apollo/errors.js';

/** Gives what was entered in the field of this name. */
export type Entered = (name: string) => string;

const FieldErrors = createContext<Partial<Record<string, string>>>({});

interface FormProps {
  readonly action: string;
  readonly onSubmit: (entered: Entered, form: HTMLFormElement) => Promise<unknown>;
  readonly children?: ReactNode;
  /** More buttons, beside the one that submits. */
  readonly buttons?: ReactNode;
  readonly isDangerous?: boolean;
}

/** A field is named by its path in the API's input, so the server's errors find their way to it. */
export function Form({ action, onSubmit, children, buttons, isDangerous }: FormProps): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const [errors, setErrors] = useState<{ fields: Partial<Record<string, string>>; general?: string }>({
    fields: {},
  });

  async function submit(form: HTMLFormElement): Promise<void> {
    const data = new FormData(form);
    setBusy(true);
    try {
      await onSubmit((name) => (data.get(name) as string | null) ?? '', form);
      setErrors({ fields: {} });
    } catch (error) {
      const fields = fieldErrorsOf(error);
      const culprit = Object.keys(fields)
        .map((name) => form.elements.namedItem(name))
        .find(Boolean);
      setErrors({ fields, general: culprit ? undefined : messageOf(error) });
      (culprit as HTMLElement | undefined)?.focus();
    } finally {
      setBusy(false);
    }
  }

  return (
    <form
      noValidate
      onChange={({ target }) =>
        setErrors(({ fields }) => ({ fields: { ...fields, [target.name]: undefined } }))
      }
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) void submit(event.currentTarget);
      }}
    >
      <FieldErrors value={errors.fields}>{children}</FieldErrors>
      {errors.general !== undefined && (
        <p className="problem" role="alert">
          {errors.general}
        </p>
      )}
      <div className="buttons">
        <button className={isDangerous ? 'primary danger' : 'primary'} aria-busy={isBusy}>
          {action}
        </button>
        {buttons}
      </div>
    </form>
  );
}

type FieldProps<Tag extends 'input' | 'select' | 'textarea'> = ComponentProps<Tag> & {
  readonly as?: Tag;
  readonly label: string;
  readonly name: string;
  readonly hint?: string;
};

export function Field<Tag extends 'input' | 'select' | 'textarea' = 'input'>({
  as,
  label,
  hint,
  ...control
}: FieldProps<Tag>): ReactNode {
  const id = useId();
  const error = use(FieldErrors)[control.name];
  const note = error ?? hint;
  const Control = (as ?? 'input') as 'input';
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Control
        {...(control as ComponentProps<'input'>)}
        id={id}
        aria-invalid={error !== undefined}
        aria-describedby={note && `${id}-note`}
      />
      {note && (
        <small id={`${id}-note`} className={error && 'problem'}>
          {note}
        </small>
      )}
    </div>
  );
}

export function Options({ of }: { of: Readonly<Record<string, string>> }): ReactNode {
  return Object.entries(of).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

interface TogglesProps {
  readonly label: string;
  readonly of: readonly (readonly [value: string, label: string])[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: string[]) => void;
}

/** Any number of a few choices, in the order in which they were chosen. */
export function Toggles({ label, of, chosen, onChange }: TogglesProps): ReactNode {
  const toggle = (value: string): void =>
    onChange(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]);
  return (
    <fieldset className="buttons">
      <legend>{label}</legend>
      {of.map(([value, name]) => (
        <button key={value} type="button" aria-pressed={chosen.includes(value)} onClick={() => toggle(value)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}
