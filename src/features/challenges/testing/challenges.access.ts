import { made, OWNER, OWNER_OR_ADMIN, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    challenge: (owner) => made(owner, 'createChallenge(input: { valueA: 1, valueB: 2 })'),
    attempt: async (owner) =>
      made(
        owner,
        `attemptChallenge(challengeId: "${await made(owner, 'randomChallenge')}", resultAttempt: 1)`,
      ),
  },
  rows: [
    ['challenge(id: "$challenge") { id }', OWNER],
    ['challenges { totalCount }', SIGNED_IN],
    ['attempt(id: "$attempt") { id }', OWNER],
    ['attempts(alias: "$alias") { totalCount }', OWNER_OR_ADMIN],
    ['practiceStats(alias: "$alias") { points }', OWNER_OR_ADMIN],
    ['leaderboard { rank }', SIGNED_IN],
    ['leaderboardChanged { rank }', SIGNED_IN],
    ['randomChallenge { id }', SIGNED_IN],
    ['nextChallenge { id }', SIGNED_IN],
    ['createChallenge(input: { valueA: 1, valueB: 2, userId: "$user" }) { id }', OWNER_OR_ADMIN],
    ['updateChallenge(id: "$challenge", input: { valueA: 3 }) { id }', OWNER],
    ['deleteChallenge(id: "$challenge")', OWNER],
    ['attemptChallenge(challengeId: "$challenge", resultAttempt: 1) { id }', OWNER],
  ],
};
