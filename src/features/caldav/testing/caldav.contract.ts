import type { UserId } from '../../../platform/identity/actor.js';
import { inTurn } from '../../../platform/results/results.js';
import { type Contract, gives, newId, NOW, value } from '../../../testing/contracts/contract.js';
import { CALENDAR_REPOSITORY } from '../calendars/calendar.repository.js';
import { OBJECT_REPOSITORY, type ObjectRecord } from '../objects/object.repository.js';

function someRecord(ownerId: UserId, fields: Partial<ObjectRecord> = {}): ObjectRecord {
  return {
    todoId: newId(),
    ownerId,
    bornAt: NOW,
    uid: `電話 ${newId()}`,
    waitsFor: null,
    bytes: 9,
    goneAt: null,
    changedIn: newId(),
    sideEffect: '{}',
    ...fields,
  };
}

export const calendarContract: Contract = {
  async "keeps each user's place and properties apart"({ get, owner, stranger }) {
    const calendars = get(CALENDAR_REPOSITORY);
    const place = { userId: owner, key: newId<'list'>(), path: 'home' };
    await value(
      calendars.save(place, { colour: 'red' }).andThen(() => calendars.save(place, { colour: 'blue' })),
    );
    await value(calendars.remove(stranger, place.key).andThen(() => calendars.removeAllOf(stranger)));
    await gives(calendars.placesOf(owner), [place]);
    await gives(calendars.properties(owner, place.key), { colour: 'blue' });
    await gives(calendars.properties(stranger, place.key), {});
    await gives(
      calendars.removeAllOf(owner).andThen(() => calendars.placesOf(owner)),
      [],
    );
  },
};

export const objectContract: Contract = {
  async 'keeps an original through an update, and finds a record by its UID and by what it waits for'({
    get,
    owner,
    stranger,
  }) {
    const objects = get(OBJECT_REPOSITORY);
    const record = someRecord(owner, { waitsFor: 'parent' });
    const original = { text: 'BEGIN', by: owner, alarms: {} };
    await value(objects.save({ ...record, bytes: 1 }, original).andThen(() => objects.update(record)));
    await gives(objects.originals(owner, [record.todoId]), new Map([[record.todoId, original]]));
    await gives(objects.findByUid(record.uid), [record]);
    await gives(objects.waitingFor(owner, 'parent'), [record]);
    await gives(objects.waitingFor(stranger, 'parent'), []);
  },

  async 'gives a name to one todo at a time, and removes it with its record'({ get, owner, stranger }) {
    const objects = get(OBJECT_REPOSITORY);
    const [first, second] = [someRecord(owner), someRecord(stranger)];
    const name = { key: owner, name: 'a%@.ics', todoId: second.todoId, isCurrent: true };
    await value(
      inTurn([first, second], (record) =>
        objects.save(record, null).andThen(() => objects.saveName({ ...name, todoId: record.todoId })),
      ),
    );
    await gives(objects.namesOf(owner, [first.todoId, second.todoId]), [name]);
    await gives(objects.namesOf(stranger, [second.todoId]), []);
    await gives(
      objects.removeAllOf(owner).andThen(() => objects.findNames(owner, [name.name])),
      [name],
    );
    await gives(
      objects.remove(second).andThen(() => objects.findNames(owner, [name.name])),
      [],
    );
    await gives(objects.find(owner, [first.todoId]), []);
    await gives(objects.find(stranger, [second.todoId]), []);
  },

  async "keeps two owners' records of one id apart"({ get, owner, stranger }) {
    const objects = get(OBJECT_REPOSITORY);
    const mine = someRecord(owner, { goneAt: NOW });
    const theirs = { ...mine, ownerId: stranger };
    const ids = [mine.todoId];
    const name = { key: owner, name: 'a.ics', todoId: mine.todoId, isCurrent: true };
    const original = { text: 'BEGIN', by: owner, alarms: {} };
    await value(inTurn([mine, theirs], (record) => objects.save(record, original)));
    await value(objects.saveName(name));
    await gives(objects.dropOriginals(stranger, NOW - 1), 0);
    await gives(objects.dropOriginals(stranger, NOW), 9);
    await gives(objects.originals(stranger, ids), new Map());
    await value(objects.remove(theirs));
    await gives(objects.find(owner, ids), [mine]);
    await gives(objects.namesOf(owner, ids), [name]);
    await value(objects.update(theirs, owner));
    await gives(objects.find(owner, ids), []);
    await gives(objects.originals(stranger, ids), new Map([[mine.todoId, original]]));
    await value(objects.remove(theirs));
  },

  async 'lists the records of deleted todos that are large or old'({ get, owner }) {
    const objects = get(OBJECT_REPOSITORY);
    const fields = [{}, { goneAt: NOW }, { goneAt: NOW, bytes: 0 }, { goneAt: NOW - 1, bytes: 0 }];
    const records = fields.map((own) => someRecord(owner, own));
    await value(inTurn(records, (record) => objects.save(record, null)));
    await gives(
      objects.gone(NOW - 1, { after: records[0], limit: 9 }),
      records.filter((_, index) => index % 2 === 1),
    );
  },
};
