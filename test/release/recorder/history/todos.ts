import type { GraphqlClient, TestClock } from '../../../../src/testing/index.js';
import type { People } from './accounts.js';

const CALENDAR = [
  ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'BEGIN:VTODO', 'UID:passport@calendar.example'],
  ...['SUMMARY:Renew the passport', 'DUE;TZID=Europe/London:20250601T120000', 'PRIORITY:1'],
  ...['END:VTODO', 'END:VCALENDAR', ''],
];

/** In Base64. A todo's source comes from its content in the first, and from its UID in the second. */
export const IMPORTED_FILES = {
  'todo.txt': btoa(
    '(A) 2025-02-01 Fix the bike +Garage @outside due:2025-03-20\nx 2025-02-10 2025-02-02 Buy a pump',
  ),
  iCalendar: btoa(CALENDAR.join('\r\n')),
};

const RULES = {
  'Water the plants': { rule: 'FREQ=DAILY;INTERVAL=3', from: 'COMPLETION' },
  'Take out the bins': { rule: 'FREQ=WEEKLY;BYDAY=MO,TH;WKST=SU' },
  'Send the invoices': { rule: 'FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20261231' },
  'Check the backups': { rule: 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1' },
  'File the taxes': { rule: 'FREQ=YEARLY;BYMONTH=7;BYMONTHDAY=31' },
  Physiotherapy: { rule: 'FREQ=WEEKLY;COUNT=2' },
};

function editorFor(client: GraphqlClient, clock: TestClock) {
  const run = async (query: string, variables: Record<string, unknown>) => {
    clock.advance(61_250);
    return (await client.run(query, variables)).id as string;
  };
  return {
    run,
    list: (name: string) => run('mutation ($name: String!) { createTodoList(name: $name) { id } }', { name }),
    create: (input: object) =>
      run('mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id } }', { input }),
    complete: (id: string) => run('mutation ($id: ID!) { completeTodo(id: $id) { id } }', { id }),
    move: (id: string, afterId?: string) =>
      run('mutation ($id: ID!, $afterId: ID) { moveTodo(id: $id, afterId: $afterId) { id } }', {
        id,
        afterId,
      }),
  };
}

export async function writeTodos({ ada, zhenya }: People, clock: TestClock) {
  const { run, list, create, complete, move } = editorFor(ada, clock);
  const [home, travel, gone] = [await list('Home'), await list('Путешествия ✈️'), await list('Gone')];
  await list('Empty');

  const rent = await create({
    title: 'Pay the rent',
    notes: 'By transfer, "on time".\n\tIt\'s C:\\rent; 100%',
    priority: 'URGENT',
    tags: ['Money', 'Flat 🏠'],
    listId: home,
    due: { date: '2025-01-31', time: '09:00', timeZone: 'Pacific/Auckland' },
    recurrence: { rule: 'FREQ=MONTHLY' },
  });
  await complete(rent);
  for (const [title, recurrence] of Object.entries(RULES)) {
    await complete(await create({ title, recurrence, due: { date: '2025-03-03' }, tags: ['routine'] }));
  }

  const trip = await create({
    title: 'Plan the trip',
    listId: travel,
    priority: 'HIGH',
    due: { date: '2025-03-14' },
  });
  const hotel = await create({
    title: 'Book the hôtel',
    parentId: trip,
    listId: travel,
    priority: 'MEDIUM',
    tags: ['money'],
  });
  const visa = await create({
    title: '申请签证',
    parentId: trip,
    due: { date: '2025-03-14', time: '00:30' },
  });
  await complete(await create({ title: 'Compare prices', parentId: hotel, priority: 'LOW' }));

  // In Ada's zone this is on the next day.
  await create({
    title: 'Call New York',
    due: { date: '2025-03-13', time: '22:00', timeZone: 'America/New_York' },
  });
  await create({ title: 'In the hour that is skipped', due: { date: '2025-03-30', time: '02:30' } });
  await create({ id: 'f47ac10b-58cc-4372-a567-0e02b2c3d479', title: '=SUM(A1), with an id of its own' });
  const orphan = await create({ title: 'Outlive a list', listId: gone, notes: 'Crème brûlée in Łódź' });
  await run('mutation ($id: ID!) { deleteTodoList(id: $id) }', { id: gone });
  const done = await create({ title: 'Buy milk', listId: home, due: { date: '2025-02-19' } });
  await complete(done);

  for (const file of Object.values(IMPORTED_FILES)) {
    await run('mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported } }', { file });
  }
  await move(orphan);
  await move(visa, trip);
  await move(done, rent);

  await editorFor(zhenya, clock).create({
    title: 'Купить хлеб',
    tags: ['Money'],
    due: { date: '2025-03-14', time: '08:00' },
  });
}
