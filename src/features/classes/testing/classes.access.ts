import { type Access, classTaughtBy, made, type Outcomes, SIGNED_IN } from '../../../testing/access.js';
import { GraphqlClient } from '../../../testing/graphql-client.js';

/** The owner is the teacher, and another user a stranger. */
const TEACHER: Outcomes = [
  'UNAUTHENTICATED',
  'NOT_FOUND',
  'OK',
  'NOT_FOUND',
  { pupil: 'FORBIDDEN', formerPupil: 'NOT_FOUND' },
];

export const access: Access = {
  belongings: {
    class: async (owner) => (await classTaughtBy(owner)).id,
    code: async (owner) => (await classTaughtBy(owner)).joinCode,
    async pupil(owner) {
      const pupil = await new GraphqlClient(owner.url).signUp(`p${owner.user.alias}`);
      await made(pupil, `joinPracticeClass(code: "${(await classTaughtBy(owner)).joinCode}")`);
      return pupil.user.id;
    },
  },
  rows: [
    ['practiceClasses { id }', SIGNED_IN],
    ['createPracticeClass(name: "C") { id }', SIGNED_IN],
    ['updatePracticeClass(id: "$class", newJoinCode: true) { id }', TEACHER],
    ['deletePracticeClass(id: "$class")', TEACHER],
    [
      'joinPracticeClass(code: "$code") { id }',
      ['UNAUTHENTICATED', 'OK', 'CONFLICT', 'OK', { pupil: 'OK', formerPupil: 'OK' }],
    ],
    [
      'leavePracticeClass(id: "$class")',
      ['UNAUTHENTICATED', 'NOT_FOUND', 'CONFLICT', 'NOT_FOUND', { pupil: 'OK', formerPupil: 'NOT_FOUND' }],
    ],
    ['leavePracticeClass(id: "$class", userId: "$pupil")', TEACHER],
  ],
};
