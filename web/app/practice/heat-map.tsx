import type { ReactNode } from 'react';
import type { StatsQuery } from '../generated.js';
import { TABLES } from './tables.js';

/** A class's facts have only a mastery. */
type Fact = Pick<FactStats, 'mastery'> &
  Partial<Pick<FactStats, 'attempts' | 'fluent' | 'typicalMilliseconds'>>;
type FactStats = StatsQuery['practiceStats']['facts'][number];

/** Each level has a shape as well as a colour. */
const LEVELS = [
  { name: 'Not asked yet', shape: '·' },
  { name: 'Needs work', shape: '△' },
  { name: 'Getting there', shape: '◐' },
  { name: 'Mastered', shape: '●' },
  { name: 'Fluent', shape: '★' },
] as const;

export function HeatMap({ facts }: { facts: readonly Fact[] }): ReactNode {
  const factAt = (a: number, b: number): Fact | undefined => facts[(a - 1) * TABLES.length + b - 1];

  function cell(a: number, b: number): ReactNode {
    const { mastery = 0, attempts = 1, fluent, typicalMilliseconds } = factAt(a, b) ?? {};
    const isAsked = attempts + (factAt(b, a)?.attempts ?? 0) > 0;
    const level = !isAsked ? 0 : fluent ? 4 : mastery >= 0.9 ? 3 : mastery >= 0.6 ? 2 : 1;
    const words = `${a} × ${b}: ${LEVELS[level].name}${isAsked ? `, ${Math.round(mastery * 100)}%` : ''}${typicalMilliseconds ? `, ${(typicalMilliseconds / 1000).toFixed(1)} s` : ''}`;
    return (
      <td key={b} className={`level-${level}`} title={words}>
        <span role="img" aria-label={words}>
          {LEVELS[level].shape}
        </span>
      </td>
    );
  }

  return (
    <>
      <table className="heat-map">
        <thead>
          <tr>
            <th scope="col">×</th>
            {TABLES.map((b) => (
              <th key={b} scope="col">
                {b}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {TABLES.map((a) => (
            <tr key={a}>
              <th scope="row">{a}</th>
              {TABLES.map((b) => cell(a, b))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="legend">
        {LEVELS.map(
          ({ name, shape }, level) =>
            (facts[0]?.fluent !== undefined || (level > 0 && level < 4)) && (
              <span key={name}>
                <span className={`level-${level}`} aria-hidden>
                  {shape}
                </span>{' '}
                {name}
              </span>
            ),
        )}
      </p>
    </>
  );
}
