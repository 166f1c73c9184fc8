import { type Access, made, OWNER, OWNER_OR_ADMIN, SIGNED_IN } from '../../../testing/access.js';
import { CHECK_QUESTIONS } from '../checks/check.js';

export const access: Access = {
  belongings: {
    check: (owner) => made(owner, 'startCheck'),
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
    ['setOnLeaderboard(shown: false)', SIGNED_IN],
    ['checks { id }', SIGNED_IN],
    ['startCheck { id }', SIGNED_IN],
    [`finishCheck(id: "$check", answers: [${'{ milliseconds: 0 }'.repeat(CHECK_QUESTIONS)}]) { id }`, OWNER],
    ['randomChallenge { id }', SIGNED_IN],
    ['nextChallenge { id }', SIGNED_IN],
    ['createChallenge(input: { valueA: 1, valueB: 2, userId: "$user" }) { id }', OWNER_OR_ADMIN],
    ['updateChallenge(id: "$challenge", input: { valueA: 3 }) { id }', OWNER],
    ['deleteChallenge(id: "$challenge")', OWNER],
    ['attemptChallenge(challengeId: "$challenge", resultAttempt: 1) { id }', OWNER],
  ],
};
