import { parseArgs } from 'node:util';
import { startPostgres } from '../../test/support/postgres.mjs';
import { copy } from './copy.js';
import { growth, SCALE } from './growth.js';
import { heavy } from './heavy.js';
import { imports } from './imports.js';
import { reminders } from './reminders.js';
import { sharing } from './sharing.js';
import { soak, startUp } from './soak.js';
import { fillStore } from './stores.js';
import { subscriptions } from './subscriptions.js';

const STORES = ['sqlite', 'postgres'];
const PARTS = [
  'heavy',
  'growth',
  'copy',
  'sharing',
  'import',
  'reminders',
  'subscriptions',
  'start',
  'soak',
] as const;

const { values: flags } = parseArgs({
  options: {
    store: { type: 'string', multiple: true, default: STORES },
    part: { type: 'string', multiple: true, default: [...PARTS] },
    rows: { type: 'string', default: '1000000' },
    seconds: { type: 'string', default: '300' },
  },
});
const [rows, seconds] = [Number(flags.rows), Number(flags.seconds)];
const areKnown = (given: readonly string[], known: readonly string[]): boolean =>
  given.every((name) => known.includes(name));
if (
  !areKnown(flags.store, STORES) ||
  !areKnown(flags.part, PARTS) ||
  !(rows >= 100_000 && rows % 100_000 === 0 && seconds > 0)
) {
  console.error(
    `Use --store ${STORES.join('|')}, --part ${PARTS.join('|')}, --rows (a multiple of 100000) and --seconds.`,
  );
  process.exit(2);
}

for (const store of flags.store) {
  const postgres = store === 'postgres' ? await startPostgres() : undefined;
  try {
    // This part makes small stores of its own.
    if (flags.part.includes('heavy'))
      console.log(`\n## ${store}, heavy operations\n\n${await heavy(postgres?.url)}`);
    if (flags.part.every((name) => name === 'heavy')) continue;
    console.log(`\n## ${store}, with ${rows.toLocaleString('en')} todos and as many attempts`);
    const large = await fillStore(rows, postgres?.url);
    const parts: Record<Exclude<(typeof PARTS)[number], 'heavy'>, () => Promise<string>> = {
      growth: async () => growth(await fillStore(rows / SCALE, postgres?.url), large),
      copy: () => copy(large),
      sharing: () => sharing(large),
      import: () => imports(large),
      reminders: () => reminders(large),
      subscriptions: () => subscriptions(large),
      start: () => startUp(large),
      soak: () => soak(large, seconds),
    };
    for (const part of PARTS.filter((name) => flags.part.includes(name)))
      if (part !== 'heavy') console.log(`\n${await parts[part]()}`);
  } finally {
    await postgres?.close();
  }
}
