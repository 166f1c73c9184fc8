import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median, quantile, rounded, table } from '../support/figures.js';
import { type Server, type ServerName, startServer } from '../support/servers.js';
import { assertGuarded, assertStored, onPostgres, onSqlite, seed } from './arena.js';
import { chart, type Rates } from './chart.js';
import { checked, CONNECTIONS, load, type Load } from './load.js';
import { callsOf, type Workload, WORKLOADS } from './workloads.js';

const { values: flags } = parseArgs({
  options: {
    json: { type: 'boolean' },
    chart: { type: 'string' },
    store: { type: 'string', default: 'sqlite' },
    node: { type: 'string', default: process.execPath },
    workload: { type: 'string', multiple: true, default: [...WORKLOADS] },
    rounds: { type: 'string', default: '11' },
    seconds: { type: 'string', default: '1' },
  },
});
const workloads = WORKLOADS.filter((name) => flags.workload.includes(name));
if (!['sqlite', 'postgres'].includes(flags.store) || workloads.length < flags.workload.length) {
  console.error(
    `Use --store sqlite|postgres, --workload ${WORKLOADS.join('|')}, --node, --rounds and --seconds.`,
  );
  process.exit(2);
}
// The servers start in another folder.
const node = resolve(flags.node);
const version = execFileSync(node, ['--version']).toString().trim();
if (flags.store === 'postgres' && parseInt(version.slice(1)) < 22) {
  console.error(
    `PostGraphile needs Node 22 or later, and this is ${version}. Name another with --node PATH.`,
  );
  process.exit(2);
}

const [WARM_UP_SECONDS, STARTS] = [3, 3];

interface Contender {
  readonly name: string;
  readonly database: string;
  readonly servers: readonly Server[];
  readonly startMs: number;
  /** It gets `page` alone, with an `@include` in it. */
  readonly hasDirective?: boolean;
}

interface Sample extends Load {
  readonly contender: Contender;
  readonly workload: Workload;
  readonly megabytes: number;
  readonly isWarmUp: boolean;
}

// The servers end with this process.
await using arena = flags.store === 'sqlite' ? onSqlite() : await onPostgres();
const accounts = await seed(arena.seedUrl);

async function start(name: ServerName, database: string): Promise<Server> {
  const server = await startServer(name, database, node);
  await assertGuarded(server.url, accounts);
  return server;
}

async function contender(name: ServerName): Promise<Contender> {
  const database = await arena.copy(name);
  const times: number[] = [];
  while (times.length < STARTS) {
    await using trial = await startServer(name, database, node);
    times.push(trial.startMs);
  }
  return { name, database, servers: [await start(name, database)], startMs: median(times) };
}

/** The turns are short and their order rotates, so that a slow spell of the machine falls on all servers. */
async function measure(workload: Workload, contenders: readonly Contender[]): Promise<Sample[]> {
  const turns: ((isWarmUp: boolean) => Promise<Sample>)[] = [];
  for (const each of contenders.filter(({ hasDirective }) => !hasDirective || workload === 'page')) {
    const urls = each.servers.map(({ url }) => url);
    const calls = await checked(urls[0] as string, callsOf(workload, accounts, each.hasDirective));
    turns.push(async (isWarmUp) => ({
      ...(await load(urls, calls, isWarmUp ? WARM_UP_SECONDS : Number(flags.seconds))),
      contender: each,
      workload,
      isWarmUp,
      megabytes: each.servers.reduce((sum, server) => sum + server.megabytes(), 0),
    }));
  }
  const samples: Sample[] = [];
  for (let round = -1; round < Number(flags.rounds); round += 1) {
    for (const turn of turns) samples.push(await turn(round < 0));
    turns.push(...turns.splice(0, 1));
  }
  return samples;
}

const strata = await contender('strata');
const contenders = [strata];
for (const name of arena.peers) contenders.push(await contender(name));
contenders.push({ ...strata, name: 'strata with @include', hasDirective: true });
if (flags.store === 'postgres')
  contenders.push({
    ...strata,
    name: 'two of strata',
    servers: [...strata.servers, await start('strata', strata.database)],
  });

const samples: Sample[] = [];
for (const workload of workloads) {
  if (!flags.json) console.error(`Measuring ${workload}…`);
  samples.push(...(await measure(workload, contenders)));
}
for (const server of new Set(contenders.flatMap(({ servers }) => servers)))
  await server[Symbol.asyncDispose]();
for (const database of new Set(contenders.map((each) => each.database))) {
  const writes = samples.filter(
    (sample) => sample.contender.database === database && ['create', 'update'].includes(sample.workload),
  );
  await assertStored(
    database,
    writes.reduce((sum, { answered }) => sum + answered, 0),
  );
}

const results = workloads.flatMap((workload) =>
  contenders.flatMap((each) => {
    const own = samples.filter(
      (sample) => sample.workload === workload && sample.contender === each && !sample.isWarmUp,
    );
    const figures = (figure: keyof Load | 'megabytes'): number[] => own.map((sample) => sample[figure]);
    return own.length === 0 ? [] : { workload, name: each.name, rate: median(figures('rate')), figures };
  }),
);
const rates: Rates = {};
for (const { workload, name, rate } of results)
  rates[workload] = { ...rates[workload], [name]: Math.round(rate) };

if (flags.chart !== undefined) writeFileSync(flags.chart, chart(rates));
if (flags.json) {
  console.log(JSON.stringify(rates));
} else {
  const rows = results.map(({ workload, name, rate, figures }) => [
    workload,
    name,
    rounded(rate),
    [0, 1].map((share) => rounded(quantile(figures('rate'), share))).join(' to '),
    rounded(median(figures('p99')), 1),
    rounded(median(figures('megabytes'))),
    name === 'strata' ? '' : `${rounded((rates[workload]?.strata ?? NaN) / rate, 2)}×`,
  ]);
  const busiest = Math.max(...results.map(({ figures }) => median(figures('generatorBusy'))));
  const starts = contenders
    .slice(0, arena.peers.length + 1)
    .map(({ name, startMs }) => `${name} ${rounded(startMs)}`);
  console.log(`\nMedians of ${flags.rounds} rounds of ${flags.seconds} s, with ${CONNECTIONS} connections.`);
  console.log(`Node ${version}, on ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown CPU'}.`);
  console.log(`The load generator was busy for at most ${rounded(100 * busiest)}% of a core.`);
  console.log(`Start to first answer, ms: ${starts.join(', ')}.\n`);
  console.log(
    table([
      ['Workload', 'Server', 'Requests a second', 'Range', 'p99, ms', 'Memory, MB', 'Strata against it'],
      ...rows,
    ]),
  );
}
