import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { Phone } from '../caldav/phone.js';
import { runProgram } from './program.js';

it('python-caldav keeps in step with GraphQL', async () => {
  await using app = await startApp('memory');
  const ada = new Person(await app.signUp('Zoë'));
  const { origin, token } = await Phone.of(ada);
  const python = async (...lines: string[]) => {
    const start = [
      'import caldav, json, datetime',
      `me = caldav.DAVClient("${origin}", username="Zoë", password="${token}").principal()`,
      'garden = next((c for c in me.calendars() if c.name == "Garden"), None)',
      'title = lambda todo: todo.vobject_instance.vtodo.summary.value',
    ];
    return JSON.parse((await runProgram('python3', ['-c', [...start, ...lines].join('\n')])) || 'null');
  };

  await python(
    'garden = me.make_calendar(name="Garden", supported_calendar_component_set=["VTODO"])',
    'for name in ["rake", "mow", "sow"]: garden.save_todo(summary=name, due=datetime.date(2040, 1, 2))',
  );
  const [rake, mow, sow] = await ada.all('id title list { id name }');
  expect([rake.title, mow.title, sow.title, sow.list.name]).toEqual(['rake', 'mow', 'sow', 'Garden']);
  const since = await python('print(json.dumps(garden.objects().sync_token))');

  await ada.run('updateTodo', { id: rake.id, input: { title: 'Rake, twice' } });
  await ada.run('completeTodo', { id: mow.id });
  await ada.run('deleteTodo', { id: sow.id });
  await ada.add('Weed', { listId: rake.list.id });
  expect(
    await python(
      `print(json.dumps([sorted(map(title, garden.todos())), len(list(garden.objects(sync_token="${since}")))]))`,
    ),
  ).toEqual([['Rake, twice', 'Weed'], 4]);

  await python(
    'todo = garden.todo_by_uid(next(t for t in garden.todos() if "Rake" in title(t)).vobject_instance.vtodo.uid.value)',
    'todo.vobject_instance.vtodo.summary.value = "Raked"',
    'todo.save()',
    'todo.complete()',
    'garden.todos()[0].delete()',
  );
  expect(await ada.all('title completed')).toEqual([
    { title: 'Raked', completed: true },
    { title: 'mow', completed: true },
  ]);
  await python('garden.delete()');
  expect([await ada.run('todoLists'), (await ada.run('trash')).totalCount]).toEqual([[], 4]);
});
