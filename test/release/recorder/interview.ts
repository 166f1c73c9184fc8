import assert from 'node:assert/strict';
import { answerOf, type AnsweredQuestion, type ClientOf, type Question } from '../support/questions.js';

export const PAGE = 'totalCount pageInfo { hasNextPage hasPreviousPage endCursor }';

/** Puts questions to the release and keeps its answers. A mistyped question fails, and is not kept. */
export class Interview {
  readonly answered: AnsweredQuestion[] = [];

  constructor(private readonly clientOf: ClientOf) {}

  /** Gives the value of the first field. */
  async ask(question: Question): Promise<any> {
    const { data, errors } = await this.keep(question);
    assert.equal(errors, undefined, `${question.name}: ${JSON.stringify(errors)}`);
    return Object.values(data)[0];
  }

  async askInVain(code: string, question: Question) {
    const { errors } = await this.keep(question);
    assert.equal(errors?.[0]?.extensions?.code, code, question.name);
  }

  /** Follows the release's own cursors to the last page. The query takes `$after` and selects `PAGE`. */
  async askForPages(question: Question) {
    let page = await this.ask({ ...question, name: `${question.name}, page 1` });
    assert.ok(page.pageInfo.hasNextPage, `${question.name}: one page needs no cursor.`);
    for (let number = 2; page.pageInfo.hasNextPage; number += 1) {
      const variables = { ...question.variables, after: page.pageInfo.endCursor };
      page = await this.ask({ ...question, name: `${question.name}, page ${number}`, variables });
    }
  }

  private async keep(question: Question) {
    const query = question.query.replace(/\s+/g, ' ');
    const reply = await this.clientOf(question.caller).request(query, question.variables);
    this.answered.push({ ...question, query, answer: answerOf(reply) });
    return reply;
  }
}
