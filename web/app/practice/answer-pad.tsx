import { type ReactNode, useRef } from 'react';

const DIGITS = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];

/** Every script has its digits in a row from zero, so ٤٢ and ４２ are 42. */
function plainDigits(text: string): string {
  return (text.match(/\p{Nd}/gu) ?? [])
    .map((digit) => {
      let place = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - place - 1))) place += 1;
      return place % 10;
    })
    .join('');
}

interface Props {
  readonly question: { valueA: number; valueB: number } | undefined;
  readonly typed: string;
  readonly action: string;
  readonly onType: (typed: string) => void;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

export function AnswerPad({ question, typed, action, onType, onSubmit, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  function type(text: string): void {
    onType(plainDigits(text).slice(0, 3));
    input.current?.focus();
  }

  const key = (digit: string): ReactNode => (
    <button key={digit} type="button" onClick={() => type(typed + digit)}>
      {digit}
    </button>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <label className="sum">
        <span aria-live="polite">{question ? `${question.valueA} × ${question.valueB}` : '…'}</span> =
        {/* The keypad below stands in for a phone's own keyboard. */}
        <input
          ref={input}
          autoFocus
          inputMode="none"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => type(target.value)}
        />
      </label>
      {children}
      <div className="keypad">
        {DIGITS.map(key)}
        <button type="button" aria-label="Erase" onClick={() => type(typed.slice(0, -1))}>
          ←
        </button>
        {key('0')}
        <button className="primary" onClick={() => input.current?.focus()}>
          {action}
        </button>
      </div>
    </form>
  );
}
