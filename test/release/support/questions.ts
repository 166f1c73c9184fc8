import type { GraphqlClient, GraphqlReply } from '../../../src/testing/index.js';

/** The moment of the recording. The clock stands here whenever a recorded store is opened. */
export const RECORDED_AT = '2025-03-12T10:00:00Z';

/** So low that the recorded count of sign-ups shows in an answer. */
export const QUESTION_SETTINGS = { STRATA_SIGNUPS_PER_HOUR: '1' };

export interface Question {
  readonly name: string;
  /** The name of a recorded token. Without one, nobody is signed in. */
  readonly caller?: string;
  readonly query: string;
  readonly variables?: Record<string, unknown>;
}

export interface Answer {
  readonly data?: any;
  readonly errors?: readonly object[];
}

export type AnsweredQuestion = Question & { readonly answer: Answer };
export type ClientOf = (caller?: string) => GraphqlClient;

function lasting(key: string, value: unknown) {
  // A cursor is opaque: an old one must be accepted, but a new one may look different.
  if (key === 'endCursor') return undefined;
  // The last digits of Math.exp differ between engines.
  return key === 'mastery' ? Number((value as number).toFixed(9)) : value;
}

/** The part of a reply that a client may rely on. The wording of an error is not among it. */
export function answerOf({ data, errors }: GraphqlReply): Answer {
  const refusals = errors?.map(({ extensions }) => ({
    code: extensions?.code,
    limit: extensions?.limit,
    retryAfterSeconds: extensions?.retryAfterSeconds,
  }));
  return JSON.parse(JSON.stringify({ data, errors: refusals }, lasting));
}
