import assert from 'node:assert/strict';
import { perform, type Action, type Stage, type Step } from '../../support/scenes.js';

export const TODO = `{
  id title notes priority tags completed completedAt createdAt updatedAt version reminders
  due { date time timeZone at } recurrence { rule from } list { name } parent { id } assignee { alias } rotation { alias }
}`;

/** Plays a scene on the release and keeps each step with its answer. A step that goes wrong stops the recording. */
export class Script {
  readonly steps: Step[] = [];

  constructor(private readonly stage: Stage) {}

  async act(name: string, action: Action) {
    const answer = await perform(this.stage, action);
    this.steps.push({ name, ...action, answer });
    return answer;
  }

  /** Gives the value of the first field. `code` is that of the error which is expected. */
  async ask(name: string, caller: string, query: string, code?: string): Promise<any> {
    const { data, errors } = await this.act(name, { caller, query: query.replace(/\s+/g, ' ') });
    assert.equal(errors?.[0].code, code, name);
    return data && Object.values(data)[0];
  }

  /** Follows the release's cursors to the last page. `call` lacks its closing bracket. */
  async askForPages(name: string, caller: string, call: string, nodes: string) {
    for (let [number, after] = [1, 'null']; ; number += 1) {
      const query = `{ ${call}, after: ${after}) { totalCount pageInfo { hasNextPage endCursor } nodes ${nodes} } }`;
      await this.ask(`${name}, page ${number}`, caller, query);
      const { data } = await this.stage.request(this.stage.tokens[caller], query);
      const { pageInfo } = Object.values<any>(data)[0];
      assert.ok(pageInfo.hasNextPage || number > 1, `${name}: one page needs no cursor.`);
      if (!pageInfo.hasNextPage) return;
      after = JSON.stringify(pageInfo.endCursor);
    }
  }
}
