import type { Alias, Household } from './household.js';

/** A write with an `operationId`, which is left to be retried and undone. */
export interface RecordedOperation {
  readonly name: string;
  readonly caller: Alias;
  readonly id: string;
  /** A word that is in the title of each todo that it touched. */
  readonly subject: string;
  readonly query: string;
  /** The same operation and id, with another argument. */
  readonly altered: string;
}

const TODO = '{ id title version completed due { date } }';

export async function writeOperations({ users, shared, mutate, create }: Household) {
  const operations: RecordedOperation[] = [];

  /** `call` lacks its closing bracket. The altered operation has `to` in place of `from`. */
  async function operate(
    name: string,
    subject: string,
    call: string,
    [from, to]: [string, string],
    { caller = 'olga', selection = TODO }: { caller?: Alias; selection?: string } = {},
  ) {
    const id = `00000000-0000-4000-8000-${String(operations.length + 1).padStart(12, '0')}`;
    const field = `${call}, operationId: "${id}") ${selection}`;
    const query = `mutation { ${field} }`;
    operations.push({ name, caller, id, subject, query, altered: query.replace(from, to) });
    await mutate(caller, field);
    return id;
  }

  const inShared = `listId: "${shared}"`;
  const weekly = 'due: { date: "2025-03-03" } recurrence: { rule: "FREQ=WEEKLY" }';
  const [olga, piet] = [users.olga.user.id, users.piet.user.id];
  const other = await create('olga', 'Bystander');

  async function family(caller: Alias, title: string, more = '', moreBelow = more) {
    const parent = await create(caller, title, more);
    const child = await create(caller, `${title} child`, `parentId: "${parent}" ${moreBelow}`);
    await create(caller, `${title} grandchild`, `parentId: "${child}" ${moreBelow}`);
    return parent;
  }
  const onTodo = (name: string, subject: string, field: string, id: string, more = '', selection = TODO) =>
    operate(name, subject, `${field}(id: "${id}" ${more}`, [id, other], { selection });

  const everyField = `notes: "Ünï 🍎" priority: HIGH tags: ["Fruit"] ${inShared} ${weekly}`;
  await operate('a creation', 'Apple', `createTodo(input: { title: "Apple" ${everyField} }`, ['HIGH', 'LOW']);
  await operate('a quick add', 'Banana', 'quickAddTodo(text: "Banana tomorrow 9am"', ['9am', '8am']);

  const cherry = await create('olga', 'Cherry', 'notes: "Old" tags: ["Red"] priority: LOW');
  const changes = `expectedVersion: 1 input: { title: "Cherry pie" ${everyField} }`;
  await operate('an update', 'Cherry', `updateTodo(id: "${cherry}" ${changes}`, ['pie', 'jam']);
  const damson = await create('olga', 'Damson', everyField);
  const cleared = 'input: { due: null recurrence: null listId: null tags: [] notes: "" }';
  await onTodo('an update that clears fields', 'Damson', 'updateTodo', damson, cleared);

  const elder = await family('olga', 'Elder');
  await onTodo('a completion with subtasks', 'Elder', 'completeTodo', elder, 'withSubtasks: true');
  const fig = await family('olga', 'Fig', `${inShared} ${weekly}`, `${inShared} due: { date: "2025-03-02" }`);
  await mutate('olga', `assignTodo(id: "${fig}", userIds: ["${piet}", "${olga}"]) { id }`);
  const late = 'occurrence: "2025-03-03" catchUp: true';
  await onTodo('a completion of a repeat with turns', 'Fig', 'completeTodo', fig, late);
  const grape = await create('olga', 'Grape');
  await mutate('olga', `completeTodo(id: "${grape}") { id }`);
  await onTodo('a reopening', 'Grape', 'reopenTodo', grape);

  for (const [name, subject, input] of [
    ['a bulk update', 'Hazel', `priority: URGENT ${inShared}`],
    ['a renaming of a tag on all of its todos', 'Iceberg', 'tags: ["Renamed"]'],
  ] as const) {
    const tagged = `tags: ["${subject}"]`;
    const ids = [await create('olga', `${subject} 1`, tagged), await create('olga', `${subject} 2`, tagged)];
    await operate(name, subject, `updateTodos(ids: ${JSON.stringify(ids)} input: { ${input} }`, [
      ids[0]!,
      other,
    ]);
  }

  const juniper = await family('olga', 'Juniper', `${inShared} tags: ["Berry"]`);
  await onTodo('a deletion with subtasks', 'Juniper', 'deleteTodo', juniper, '', '');
  const kiwi = await family('olga', 'Kiwi');
  await mutate('olga', `deleteTodo(id: "${kiwi}")`);
  await onTodo('a restoration', 'Kiwi', 'restoreTodo', kiwi);

  const lemon = await family('piet', 'Lemon');
  const handOver = `updateTodo(id: "${lemon}" withSubtasks: true input: { ${inShared} title: "Lemon tart" }`;
  await operate("a move to another owner's list", 'Lemon', handOver, ['true', 'false'], { caller: 'piet' });
  const mango = await create('olga', 'Mango', inShared);
  const byMember = `updateTodo(id: "${mango}" input: { notes: "Ripe" }`;
  await operate("a member's update", 'Mango', byMember, ['Ripe', 'Green'], { caller: 'piet' });

  const first = await create('olga', 'Nutmeg 1');
  await create('olga', 'Nutmeg 2');
  await onTodo('a reordering', 'Nutmeg', 'moveTodo', await create('olga', 'Nutmeg 3'), `afterId: "${first}"`);

  const file = btoa('(A) Olive oil +Pantry @shop\nx 2025-03-01 Olive bread +Pantry');
  await operate('an import', 'Olive', `importTodos(input: { file: "${file}" }`, [file, btoa('(B) Other')], {
    selection: '{ format imported skipped warnings { line } }',
  });

  const peach = await create('olga', 'Peach', inShared);
  await onTodo('an assignment', 'Peach', 'assignTodo', peach, `userIds: ["${piet}"]`);
  const quince = await create('olga', 'Quince', 'due: { date: "2025-04-01", time: "12:00" }');
  await mutate('olga', `setReminders(todoId: "${quince}", minutesBefore: [5]) { id }`);
  const reminders = `setReminders(todoId: "${quince}" minutesBefore: [0, 60]`;
  await operate('a change of reminders', 'Quince', reminders, ['[0, 60]', '[30]']);

  const raisin = await create('olga', 'Raisin');
  const undone = await onTodo('a completion that is undone already', 'Raisin', 'completeTodo', raisin);
  await mutate('olga', `undo(operationId: "${undone}")`);
  const sloe = await create('olga', 'Sloe');
  await onTodo('an update that was overwritten', 'Sloe', 'updateTodo', sloe, 'input: { notes: "First" }');
  await mutate('olga', `updateTodo(id: "${sloe}", input: { notes: "Second" }) { id }`);

  return { operations, trashed: juniper, repeat: fig };
}
