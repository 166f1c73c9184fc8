import type { ReactNode } from 'react';
import { Toggles } from '../ui/form.js';

export const TABLES = Array.from({ length: 12 }, (_, index) => index + 1);

export function TableToggles({
  label,
  tables,
  onChange,
}: {
  label: string;
  tables: readonly number[];
  onChange: (tables: number[]) => void;
}): ReactNode {
  return (
    <div className="tables">
      <Toggles
        label={label}
        of={TABLES.map((table) => [String(table), `×${table}`])}
        chosen={tables.map(String)}
        onChange={(chosen) => onChange(chosen.map(Number))}
      />
    </div>
  );
}
