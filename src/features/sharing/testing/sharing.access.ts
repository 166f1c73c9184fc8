import { LIST_OWNER, listOf, SIGNED_IN, type Access } from '../../../testing/access.js';
import { GraphqlClient } from '../../../testing/graphql-client.js';

export const access: Access = {
  rows: [
    ['invitations { listId }', SIGNED_IN],
    ['shareTodoList(id: "$list", alias: "admin") { id }', LIST_OWNER],
    [
      'answerInvitation(listId: "$list", accept: true) { id }',
      [
        'UNAUTHENTICATED',
        'NOT_FOUND',
        'NOT_FOUND',
        'NOT_FOUND',
        { invited: 'OK', viewer: 'OK', editor: 'OK' },
      ],
    ],
    ['unshareTodoList(id: "$list", userId: "$member")', LIST_OWNER],
  ],
  belongings: {
    async member(owner) {
      const member = await new GraphqlClient(owner.url).signUp(`m${owner.user.alias}`);
      await owner.run(
        `mutation { shareTodoList(id: "${await listOf(owner)}", alias: "${member.user.alias}") { id } }`,
      );
      return member.user.id;
    },
  },
};
