import type { Random } from '../../../platform/random/random.js';
import { type Candidate, candidatesFor } from './candidates.js';
import { factorsOf, FIRST_DIFFICULTY } from './facts.js';
import type { Knowledge } from './knowledge.js';
import { AIMS, type ChallengeSelector, type Situation } from './selector.js';

// The constants below were tuned with `npm run simulate`.
/** A new learner is asked one rung higher after each right answer, for this many turns. */
const PLACEMENT_TURNS = 6;
/** Rungs are in logits of difficulty. The first is the 10s, the next the 2s, and the sixth the hardest. */
const [FIRST_RUNG, RUNG] = [-2, 0.7];
/** A missed fact comes back after this many other questions. */
const RETURN_AFTER = 3;
/** A fact rests for about this many turns after a right answer. */
const REST_TURNS = 8;
/** After this many right answers, a fact that was missed needs a third of the attention that it did. */
const SETTLING_ANSWERS = 6;
/** Each right answer above or below the aim shifts the next question's target chance by this much. */
const CORRECTION = 0.3;
/** The selector stays this many right answers ahead of its aim, since a missed fact may be missed again. */
const RESERVE = 1;
/** This much randomness varies the choice among facts that are about equally good. */
const NOISE = 0.15;
/** Beyond this chance, one fact is no easier than another. */
const CERTAIN = 0.94;

/** These weights score a fact as practice, as an easy review, and in either role. */
const PRACTICE = { weak: 0.4, unsettled: 0.55, slow: 0.25, new: 0.05 };
const REVIEW = { unsettled: 0.2, stale: 0.1, difficulty: 0.012 };
const EITHER = { echo: -0.04, aboveRung: -2, ahead: 0.03, forgotten: 0.25 };

/**
 * Asks as many weak facts as the aim allows, a few at a time until they have settled. It makes up the rest with facts
 * that are likely known, and of those with the ones that were learned last, before they fade.
 */
export const adaptiveSelector: ChallengeSelector = {
  select: (situation, random) => factorsOf(choose(situation, random).fact),
};

function choose(situation: Situation, random: Random): Candidate {
  const { knowledge, difficulty } = situation;
  const candidates = candidatesFor(situation);
  const rung = nextRung(knowledge);
  const best = (worth: (candidate: Candidate) => number): Candidate =>
    candidates
      .map((candidate) => ({
        candidate,
        score: worth(candidate) + fitness(candidate, rung) + NOISE * random.next(),
      }))
      .reduce((a, b) => (b.score > a.score ? b : a)).candidate;

  const [missed] = candidates
    .filter(({ wasMissed, turnsAgo }) => wasMissed && turnsAgo >= RETURN_AFTER)
    .sort((a, b) => b.turnsAgo - a.turnsAgo || Number(b.isAhead) - Number(a.isAhead));
  if (missed) return missed;
  if (knowledge.turns < PLACEMENT_TURNS && knowledge.recent.at(-1) !== 0)
    return best((candidate) => -0.3 * (Math.abs(candidate.difficulty - rung) + candidate.echoes));

  const [easy, weak] = [best(worthAsReview), best(worthAsPractice)];
  const surplus = knowledge.recent.reduce((sum, right) => sum + right - AIMS[difficulty], 0);
  const wanted = AIMS[difficulty] - CORRECTION * (surplus - RESERVE);
  // Mixed in this proportion, the two have the wanted chance on average.
  return random.next() * (easy.chance - weak.chance) < easy.chance - wanted ? weak : easy;
}

/** Returns the difficulty one step above the hardest fact whose last answer was right. */
function nextRung({ facts }: Knowledge): number {
  return FIRST_DIFFICULTY.reduce(
    (rung, difficulty, fact) => (facts[fact]?.wasRight ? Math.max(rung, difficulty + RUNG) : rung),
    FIRST_RUNG,
  );
}

/** Scores a fact for either role. It favours the more practised order, which teaches the other too. */
function fitness(candidate: Candidate, rung: number): number {
  const { turnsAgo, echoes, isAhead, difficulty } = candidate;
  const forgotten = turnsAgo === Infinity ? 0 : staleness(candidate) ** 3;
  const tiredness = Math.max(0, 1 - turnsAgo / REST_TURNS);
  return (
    EITHER.forgotten * forgotten +
    EITHER.echo * echoes +
    EITHER.ahead * Number(isAhead) +
    EITHER.aboveRung * Math.max(0, difficulty - rung) -
    tiredness
  );
}

/** Rises from 0 for a fact seen today towards 1 after some weeks. It is 1 for a fact never asked. */
function staleness({ daysAgo }: Candidate): number {
  return 1 - 1 / (1 + daysAgo / 3);
}

/** Falls from 1 for a fact that has only been missed towards 0 as right answers make up for that. */
function unsettled({ misses, successes }: Candidate): number {
  return misses === 0 ? 0 : Math.exp(-successes / SETTLING_ANSWERS);
}

function worthAsPractice(candidate: Candidate): number {
  const { chance, isSlow, turnsAgo } = candidate;
  return (
    PRACTICE.weak * (1 - chance) +
    PRACTICE.unsettled * unsettled(candidate) +
    PRACTICE.slow * Number(isSlow) +
    PRACTICE.new * Number(turnsAgo === Infinity)
  );
}

function worthAsReview(candidate: Candidate): number {
  const { chance, difficulty } = candidate;
  return (
    Math.min(chance, CERTAIN) +
    REVIEW.unsettled * unsettled(candidate) * chance ** 4 +
    REVIEW.stale * staleness(candidate) +
    REVIEW.difficulty * difficulty
  );
}
