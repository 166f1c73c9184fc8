import { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { completed, dueIn, plusDays, withDue, withExdate, withMove, withOverride } from './apps.js';
import { household } from './household.js';
import { edited, linesOf, vtodo } from './phone.js';

const on = (date: string) => `2030-${date}`;

// Today is Wednesday 2030-05-15.
describe.each(STORES)('repeats in task apps, on %s', (kind) => {
  const h = household(kind, {}, '2030-05-15T10:00:00Z');

  const repeat = async (date: string, rule = 'FREQ=WEEKLY', from?: string) => {
    const id = await h.ada.add('Bins', {
      listId: h.list,
      due: { date: on(date) },
      recurrence: { rule, from },
    });
    const path = `${h.list}/${id}.ics`;
    const send = async (change: (text: string) => string) => {
      const text = change(await h.phone.get(path));
      await h.phone.put(path, text);
      await h.phone.put(path, text);
      // The same again with a new stamp, as an app sends it that has not heard the answer.
      await h.phone.put(path, edited(text, 'DTSTAMP:20300515T100001Z'));
    };
    return { id, path, send };
  };
  const state = async (id: string) => {
    const { due, occurrence } = await h.ada.get(id);
    const { nodes } = await h.ada.run('completions', { todoId: id });
    const done = nodes.map((node: any) => node.occurrence.slice(5)).sort();
    return [[...new Set([occurrence, due.date])].map((date) => date.slice(5)).join(' due '), ...done];
  };
  const postpone = (id: string, date: string) => h.ada.named('postponeTodos', { ids: [id], date: on(date) });
  const first = (...lines: string[]) => withDue(vtodo('a', 'SUMMARY:Bins', ...lines), on('05-06'));

  it('skips a missed week for the override of a later one', async () => {
    const { id, send } = await repeat('05-06');
    await send((text) => withOverride(text, on('05-13')));
    expect(await state(id)).toEqual(['05-20', '05-13']);
  });

  it('passes over an EXDATE between overrides', async () => {
    const { id, path } = await repeat('05-06');
    const text = withOverride(withExdate(await h.phone.get(path), on('05-13')), on('05-06'));
    await h.phone.put(path, text);
    await h.phone.put(path, withOverride(text, on('05-20')));
    expect(await state(id)).toEqual(['05-27', '05-06', '05-20']);
  });

  it('passes over an EXDATE at a tick in Strata, and skips the current date for one', async () => {
    const { id, send } = await repeat('05-06');
    await send((text) => withExdate(text, on('05-13')));
    await h.ada.run('completeTodo', { id });
    expect(await state(id)).toEqual(['05-20', '05-06']);
    await send((text) => withExdate(text, on('05-20')));
    await send((text) => withOverride(text, on('05-27'), 'STATUS:CANCELLED'));
    expect(await state(id)).toEqual(['06-03', '05-06']);
  });

  it('counts the tick of an app that advances to an excluded date', async () => {
    const { id, send } = await repeat('05-06');
    await send((text) => withExdate(text, on('05-13')));
    await send((text) => withDue(text, on('05-13')));
    expect(await state(id)).toEqual(['05-20', '05-06']);
  });

  it('does not skip a reopened occurrence for an EXDATE that came too late', async () => {
    const { id, path } = await repeat('05-06');
    const text = withExdate(await h.phone.get(path), on('05-06'));
    await h.ada.run('completeTodo', { id });
    await h.phone.put(path, text);
    await h.ada.named('reopenOccurrence', { id, occurrence: on('05-06') });
    await h.phone.edit(path, 'PRIORITY:1');
    expect(await state(id)).toEqual(['05-06']);
  });

  it('counts the overrides of a first PUT, and serves none again after they are reopened', async () => {
    await h.phone.put(
      'inbox/a.ics',
      withOverride(withOverride(first('RRULE:FREQ=WEEKLY'), on('05-06')), on('05-13')),
    );
    const [{ id }] = await h.ada.all('id');
    expect(await state(id)).toEqual(['05-20', '05-06', '05-13']);
    for (const date of ['05-13', '05-06'])
      await h.ada.named('reopenOccurrence', { id, occurrence: on(date) });
    await h.phone.edit('inbox/a.ics', 'PRIORITY:1');
    expect(await state(id)).toEqual(['05-06']);
  });

  it('gives the turn back when DUE goes back', async () => {
    const { id, send } = await repeat('05-13');
    const cat = await Person.on(h.app);
    await h.ada.share(h.list, cat);
    await h.ada.run('assignTodo', { id, userIds: [h.ada.id, h.bob.id, cat.id] });
    for (const date of ['05-20', '05-13', '05-20']) await send((text) => withDue(text, on(date)));
    expect([await state(id), await h.ada.all('assignee { id }')]).toEqual([
      ['05-20', '05-13'],
      [{ assignee: { id: h.bob.id } }],
    ]);
  });

  it.each([
    ['FREQ=WEEKLY', '05-06', '05-20', ['05-20', '05-06', '05-13']],
    ['FREQ=MONTHLY', '04-30', '05-31', ['05-31', '04-30']],
    ['FREQ=MONTHLY', '04-30', '05-30', ['05-30', '04-30']],
    ['FREQ=WEEKLY', '05-06', '05-16', ['05-16']],
  ])('reads %s, taken from %s to %s', async (rule, from, to, expected) => {
    const { id, send } = await repeat(from, rule);
    await send((text) => withDue(text, on(to)));
    expect(await state(id)).toEqual(expected);
  });

  it('counts from the day on which the app was ticked', async () => {
    const { id, send } = await repeat('05-06', 'FREQ=DAILY;INTERVAL=3', 'COMPLETION');
    await send((text) => withDue(text, on('05-16'), 'LAST-MODIFIED:20300513T180000Z'));
    expect(await state(id)).toEqual(['05-16', '05-06']);
  });

  it.each(['old', 'new'])(
    'has one series when Outlook goes on with a new UID, the %s one first',
    async (order) => {
      const { id, path } = await repeat('05-13');
      await h.ada.run('assignTodo', { id, userIds: [h.ada.id, h.bob.id] });
      await h.ada.add('Lid', { parentId: id, listId: h.list });
      const text = await h.phone.get(path);
      const puts = [
        [path, completed(text)],
        [`${h.list}/next.ics`, withDue(text, on('05-20'), 'UID:next')],
      ] as const;
      const ordered = order === 'old' ? puts : [...puts].reverse();
      for (const [to, body] of [...ordered, ...ordered]) await h.phone.put(to, body);
      expect(await h.ada.all('completed due { date } assignee { id } parent { completed }')).toMatchObject([
        { completed: true, due: { date: on('05-13') } },
        { completed: false, parent: { completed: false } },
        { completed: false, due: { date: on('05-20') }, assignee: { id: h.bob.id } },
      ]);
      expect((await h.ada.run('completions')).nodes).toHaveLength(1);
    },
  );

  describe.each(['FREQ=WEEKLY', 'FREQ=WEEKLY;BYDAY=MO'])('a postponed repeat of %s', (rule) => {
    it.each([
      [
        'adding a week',
        (text: string) => withDue(text, rule.includes('MO') ? on('05-20') : plusDays(dueIn(text), 7)),
      ],
      [
        'adding a week, without unknown lines',
        (text: string) =>
          withDue(text, rule.includes('MO') ? on('05-20') : on('05-22'), 'X-STRATA-OCCURRENCE'),
      ],
      ['completing it', completed],
      ['an override', (text: string) => withOverride(text, dueIn(text))],
    ])('is ticked by %s', async (_, tick) => {
      const { id, path, send } = await repeat('05-13', rule);
      await postpone(id, '05-15');
      await send(tick);
      const served = await h.phone.get(path);
      expect([await state(id), dueIn(served), served.includes('OCCURRENCE')]).toEqual([
        ['05-20', '05-13'],
        on('05-20'),
        false,
      ]);
    });

    it('keeps its series when it is edited and moved', async () => {
      const { id, path, send } = await repeat('05-13', `${rule};UNTIL=20300520`);
      await send((text) => edited(text, 'LOCATION:Yard'));
      await postpone(id, '05-23');
      expect(linesOf(await h.phone.get(path))).toEqual(
        expect.arrayContaining(['DUE;VALUE=DATE:20300523', 'X-STRATA-OCCURRENCE;VALUE=DATE:20300513']),
      );
      await send((text) => edited(text, 'SUMMARY:All bins'));
      expect(await state(id)).toEqual(['05-13 due 05-23']);
      await send((text) => withDue(text, on('05-17')));
      await h.ada.run('completeTodo', { id });
      expect(await state(id)).toEqual(['05-20', '05-13']);
    });
  });

  it('postpones for an override that moves the occurrence, and serves that as it was sent', async () => {
    const { id, path } = await repeat('05-13');
    const text = withMove(await h.phone.get(path), on('05-13'), on('05-16'));
    await h.phone.put(path, text);
    expect([await state(id), await h.phone.get(path)]).toEqual([['05-13 due 05-16'], text]);
    await postpone(id, '05-13');
    await h.phone.edit(path, 'PRIORITY:1');
    expect(await state(id)).toEqual(['05-13']);
  });

  it('refuses a tick that would end an hourly series, which its app may still end', async () => {
    await h.phone.put('inbox/a.ics', vtodo('a', 'DUE:20300515T080000Z', 'RRULE:FREQ=HOURLY;INTERVAL=8'));
    const [{ id }] = await h.ada.all('id');
    await expect(h.ada.run('completeTodo', { id })).rejects.toThrow(/complete it in that app/);
    expect(await h.ada.all('completed')).toEqual([{ completed: false }]);
    await h.phone.edit('inbox/a.ics', 'STATUS:COMPLETED');
    expect(await h.ada.all('completed')).toEqual([{ completed: true }]);
  });

  it.each(['subtask parent', 'parent subtask', 'parent'])(
    'moves a subtask one week when an app advances: %s',
    async (order) => {
      const { id, send } = await repeat('05-13');
      const child = await h.ada.add('Lid', { parentId: id, listId: h.list, due: { date: on('05-12') } });
      const text = withDue(await h.phone.get(`${h.list}/${child}.ics`), on('05-19'));
      for (const which of order.split(' '))
        await (which === 'parent'
          ? send((old) => withDue(old, on('05-20')))
          : h.phone.put(`${h.list}/${child}.ics`, text));
      expect((await h.ada.get(child)).due.date).toBe(on('05-19'));
      await send((old) => withDue(old, on('05-27')));
      expect((await h.ada.get(child)).due.date).toBe(on('05-26'));
    },
  );

  it('writes each of 75 subtasks once for 1,000 overrides', async () => {
    const { id, path } = await repeat('05-06', 'FREQ=DAILY');
    for (let count = 0; count < 75; count += 1)
      await h.ada.add('Lid', { parentId: id, listId: h.list, due: { date: on('05-06') } });
    let text = await h.phone.get(path);
    for (let days = 0; days < 1000; days += 1) text = withOverride(text, plusDays(on('05-06'), days));
    await h.phone.put(path, text);
    const due = { date: plusDays(on('05-06'), 1000) };
    expect((await h.ada.all('version due { date }')).slice(1)).toEqual(Array(75).fill({ version: 2, due }));
    expect((await h.ada.run('completions')).totalCount).toBe(1000);
  });

  it('undoes a PUT of several ticks as a whole', async () => {
    const { id, path } = await repeat('05-06');
    await h.phone.put(path, withDue(await h.phone.get(path), on('05-20')));
    await h.ada.undo((await h.ada.run('activity')).nodes[0].operationId);
    expect(await state(id)).toEqual(['05-06']);
  });
});
