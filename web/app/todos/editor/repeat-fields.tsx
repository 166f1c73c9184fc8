import { type ReactNode, useState } from 'react';
import { Field, Options, Toggles } from '../../ui/form.js';
import { COMMON_RULES, DAYS, describeRule, partsOf } from '../recurrence.js';
import { listed, type Values } from './values.js';

const CUSTOM = 'custom';
const MENU = {
  '': 'Never',
  ...Object.fromEntries(COMMON_RULES.map((rule) => [rule, describeRule(rule)])),
  [CUSTOM]: 'Custom…',
};
const NO_DAYS = { BYDAY: undefined, BYMONTHDAY: undefined, BYMONTH: undefined, BYSETPOS: undefined };

interface Props {
  readonly values: Values;
  readonly set: (fields: Partial<Values>) => void;
  readonly today: string;
}

export function RepeatFields({ values: { rule, from, date }, set, today }: Props): ReactNode {
  const [isCustom, setCustom] = useState(!(rule in MENU));

  function choose(choice: string): void {
    setCustom(choice === CUSTOM);
    set({
      rule: choice === CUSTOM ? rule || 'FREQ=WEEKLY' : choice,
      ...(choice && !date && { date: today }),
    });
  }

  return (
    <>
      <Field
        as="select"
        label="Repeat"
        name="due"
        value={isCustom ? CUSTOM : rule}
        onChange={({ target }) => choose(target.value)}
      >
        <Options of={MENU} />
      </Field>
      <Field
        as="select"
        label="Counted from"
        name="recurrence.from"
        value={from}
        disabled={rule === ''}
        onChange={({ target }) => set({ from: target.value })}
      >
        <Options of={{ DUE_DATE: 'The due date', COMPLETION: 'When it is done' }} />
      </Field>
      {isCustom && <RuleBuilder rule={rule} date={date || today} onChange={(next) => set({ rule: next })} />}
    </>
  );
}

/** The ways in which a monthly rule can name this date. */
function monthlyChoices(date: string): Record<string, string> {
  const [day, weekday] = [Number(date.slice(8)), Object.keys(DAYS).at(new Date(date).getUTCDay() - 1) ?? ''];
  const parts = ['BYMONTHDAY=-1', `BYDAY=${Math.min(Math.ceil(day / 7), 4)}${weekday}`, `BYDAY=-1${weekday}`];
  const words = (part: string): string =>
    describeRule(`FREQ=MONTHLY;${part}`).replace('Every month on t', 'T');
  return { '': `Day ${day}`, ...Object.fromEntries(parts.map((part) => [part, words(part)])) };
}

/** Each control changes its own parts of the rule, and leaves any others. */
function RuleBuilder({
  rule,
  date,
  onChange,
}: {
  rule: string;
  date: string;
  onChange: (rule: string) => void;
}): ReactNode {
  const parts = partsOf(rule);
  const { FREQ, INTERVAL = '', BYDAY = '', BYMONTHDAY, COUNT = '', UNTIL = '' } = parts;
  const change = (next: typeof parts): void =>
    onChange(
      Object.entries({ ...parts, ...next })
        .filter(([, value]) => value)
        .map((part) => part.join('='))
        .join(';'),
    );
  return (
    <div className="wide pair inset">
      <Field
        label="Every"
        name="interval"
        type="number"
        min={1}
        placeholder="1"
        value={INTERVAL}
        onChange={({ target }) => change({ INTERVAL: target.value })}
      />
      <Field
        as="select"
        label="Unit"
        name="frequency"
        value={FREQ}
        onChange={({ target }) => change({ ...NO_DAYS, FREQ: target.value })}
      >
        <Options of={{ DAILY: 'Days', WEEKLY: 'Weeks', MONTHLY: 'Months', YEARLY: 'Years' }} />
      </Field>
      <div className="wide" hidden={FREQ !== 'WEEKLY' && FREQ !== 'MONTHLY'}>
        {FREQ === 'WEEKLY' ? (
          <Toggles
            label="On"
            of={Object.entries(DAYS).map(([code, name = '']) => [code, name.slice(0, 3)])}
            chosen={listed(BYDAY)}
            onChange={(days) =>
              change({
                BYDAY: Object.keys(DAYS)
                  .filter((day) => days.includes(day))
                  .join(),
              })
            }
          />
        ) : (
          <Field
            as="select"
            label="On"
            name="days"
            value={BYDAY ? `BYDAY=${BYDAY}` : BYMONTHDAY ? `BYMONTHDAY=${BYMONTHDAY}` : ''}
            onChange={({ target }) => change({ ...NO_DAYS, ...partsOf(target.value) })}
          >
            <Options of={monthlyChoices(date)} />
          </Field>
        )}
      </div>
      <Field
        label="Until"
        name="until"
        type="date"
        value={UNTIL.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3')}
        onChange={({ target }) => change({ UNTIL: target.value.replaceAll('-', ''), COUNT: undefined })}
      />
      <Field
        label="Or this many times"
        name="count"
        type="number"
        min={1}
        value={COUNT}
        onChange={({ target }) => change({ COUNT: target.value, UNTIL: undefined })}
      />
      <div className="wide">
        <Field
          label="Rule"
          name="recurrence.rule"
          value={rule}
          onChange={({ target }) => onChange(target.value)}
          hint={describeRule(rule)}
        />
      </div>
    </div>
  );
}
