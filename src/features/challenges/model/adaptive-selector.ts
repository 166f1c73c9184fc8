import { DAY_MS } from '../../../platform/core/clock.js';
import type { Random } from '../../../platform/core/random.js';
import { factOf, factorsOf, FACTS, mirrorOf } from './facts.js';
import { chanceOf } from './knowledge.js';
import { AIMS, type ChallengeSelector, type Situation } from './selector.js';

/** A new learner's first questions are easy at any difficulty. */
const WARM_UP_TURNS = 3;
/** A missed fact comes back after this many other questions. */
const RETURN_AFTER = 3;
/** A fact rests for about this many turns after a right answer. */
const REST_TURNS = 8;
/** How much one right answer more or less than was aimed at shifts the next choice. */
const CORRECTION = 0.4;
/** A miss brings the fact back, and may be missed again, so this many right answers are kept in hand. */
const RESERVE = 0.75;
/** Varies the choice among facts that are about as good. There is less of it among well-known ones. */
const NOISE = 0.05;
/** How much it counts that a fact has not been seen for long, when choosing a weak one and an easy one. */
const [STALE_PRACTICE, STALE_REVIEW] = [0.05, 0.15];
/** Beyond this chance, one fact is no easier than another. */
const CERTAIN = 0.97;

interface Candidate {
  readonly fact: number;
  readonly chance: number;
  /** Since it or its mirror was last answered. Infinity if never. */
  readonly turnsAgo: number;
  readonly daysAgo: number;
  readonly wasMissed: boolean;
}

/**
 * Asks as many weak facts as the aim allows, and makes up the rest with facts that are likely known. That
 * teaches faster than asking what lies nearest to the aim.
 */
export const adaptiveSelector: ChallengeSelector = {
  select: (situation, random) => factorsOf(choose(situation, random).fact),
};

function choose(situation: Situation, random: Random): Candidate {
  const { knowledge, difficulty } = situation;
  const candidates = candidatesFor(situation);
  const best = (score: (candidate: Candidate) => number): Candidate =>
    candidates
      .map((candidate) => ({
        candidate,
        score: score(candidate) + Math.min(NOISE, (1 - candidate.chance) / 2) * random.next(),
      }))
      .reduce((a, b) => (b.score > a.score ? b : a)).candidate;

  const [missed] = candidates
    .filter(({ wasMissed, turnsAgo }) => wasMissed && turnsAgo >= RETURN_AFTER)
    .sort((a, b) => b.turnsAgo - a.turnsAgo);
  if (missed) return missed;

  const easy = best(worthAsReview);
  if (knowledge.turns < WARM_UP_TURNS) return easy;
  const weak = best(worthAsPractice);
  const surplus = knowledge.recent.reduce((sum, right) => sum + right - AIMS[difficulty], 0);
  const wanted = AIMS[difficulty] - CORRECTION * (surplus - RESERVE);
  // Mixed in this proportion, the two have the wanted chance on average.
  return random.next() * (easy.chance - weak.chance) < easy.chance - wanted ? weak : easy;
}

function candidatesFor({ knowledge, previous, now }: Situation): Candidate[] {
  const last = previous && factOf(previous);
  return FACTS.map((_, fact): Candidate => {
    const record = knowledge.facts[fact];
    return {
      fact,
      chance: chanceOf(knowledge, fact, now),
      turnsAgo: record ? knowledge.turns - record.turn : Infinity,
      daysAgo: record ? Math.max(0, now - record.seenAt) / DAY_MS : Infinity,
      wasMissed: record?.wasRight === false,
    };
  }).filter(({ fact, turnsAgo }) => turnsAgo > 0 && fact !== last && mirrorOf(fact) !== last);
}

/** From 1 just after it was asked, down to 0 once it has rested. */
function tiredness({ turnsAgo }: Candidate): number {
  return Math.max(0, 1 - turnsAgo / REST_TURNS);
}

/** From 0 today, up towards 1 after some weeks, or if it has never been asked. */
function staleness({ daysAgo }: Candidate): number {
  return 1 - 1 / (1 + daysAgo / 3);
}

function worthAsPractice(candidate: Candidate): number {
  return 1 - candidate.chance + STALE_PRACTICE * staleness(candidate) - tiredness(candidate);
}

function worthAsReview(candidate: Candidate): number {
  return Math.min(candidate.chance, CERTAIN) + STALE_REVIEW * staleness(candidate) - tiredness(candidate);
}
