import type { ReactNode } from 'react';

interface Factors {
  readonly valueA: number;
  readonly valueB: number;
}

export const productOf = ({ valueA, valueB }: Factors): string =>
  `${valueA} × ${valueB} = ${valueA * valueB}`;

export function Figures({ of }: { of: Readonly<Record<string, string | number>> }): ReactNode {
  return (
    <dl className="figures">
      {Object.entries(of).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  readonly figures: Readonly<Record<string, string | number>>;
  readonly missed: readonly Factors[];
  readonly action: string;
  readonly onAgain: () => void;
}

/** The end of a round or a check. */
export function Result({ figures, missed, action, onAgain }: Props): ReactNode {
  return (
    <div className="stack result" role="status">
      <Figures of={figures} />
      <p>{missed.length === 0 ? 'All right. Well done!' : 'Worth another look:'}</p>
      <p className="badges">
        {[...new Set(missed.map(productOf))].map((product) => (
          <span key={product}>{product}</span>
        ))}
      </p>
      <p>
        <button type="button" className="primary" onClick={onAgain}>
          {action}
        </button>
      </p>
    </div>
  );
}
