import { useMutation } from '@apollo/client/react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import {
  AnswerDocument,
  type AttemptFragment,
  AttemptsDocument,
  type Difficulty,
  NextChallengeDocument,
  type NextChallengeMutationVariables,
  StatsDocument,
} from '../generated.js';
import { Options } from '../ui/form.js';
import { Problem } from '../ui/loaded.js';
import { orToast, toast } from '../ui/toasts.js';
import { AnswerPad } from './answer-pad.js';
import { BADGE_NAMES } from './badges.js';
import { productOf, Result } from './result.js';
import { TableToggles } from './tables.js';

const ROUND = 10;
const PRAISE_MS = 700;
/** A second Enter is too soon to have read the solution. */
const READING_MS = 1000;

export function Rounds(): ReactNode {
  const [choices, setChoices] = useState<NextChallengeMutationVariables>({ difficulty: 'MEDIUM' });
  const [answered, setAnswered] = useState<AttemptFragment[]>([]);
  const tables = [choices.tables ?? []].flat();
  return (
    <section className="card question" aria-label="Question">
      <header className="heading">
        <h2>{answered.length < ROUND ? `Question ${answered.length + 1} of ${ROUND}` : 'Your round'}</h2>
        <select
          aria-label="Difficulty"
          value={choices.difficulty}
          onChange={({ target }) => setChoices({ ...choices, difficulty: target.value as Difficulty })}
        >
          <Options of={{ EASY: 'Easy', MEDIUM: 'Medium', HARD: 'Hard' }} />
        </select>
      </header>
      {answered.length < ROUND ? (
        <Question
          choices={choices}
          turn={answered.length}
          onDone={(attempt) => setAnswered([...answered, attempt])}
        />
      ) : (
        <Summary answered={answered} onAgain={() => setAnswered([])} />
      )}
      <TableToggles
        label={tables.length > 0 ? 'Tables' : 'Tables (any, or those that your class is set)'}
        tables={tables}
        onChange={(chosen) => setChoices({ ...choices, tables: chosen.length > 0 ? chosen : null })}
      />
    </section>
  );
}

interface Props {
  readonly choices: NextChallengeMutationVariables;
  readonly turn: number;
  readonly onDone: (attempt: AttemptFragment) => void;
}

/** A right answer moves on by itself. A miss shows the solution, and waits. */
function Question({ choices, turn, onDone }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [marked, setMarked] = useState<AttemptFragment>();
  /** When the question, or its solution, was shown. */
  const shownAt = useRef(0);
  const [next, asking] = useMutation(NextChallengeDocument, {
    onCompleted: () => (shownAt.current = performance.now()),
  });
  const [answer, answering] = useMutation(AnswerDocument, {
    refetchQueries: [StatsDocument, AttemptsDocument],
    onCompleted({ attemptChallenge }) {
      shownAt.current = performance.now();
      setMarked(attemptChallenge);
      const badges = attemptChallenge.newBadges.map((badge) => BADGE_NAMES[badge]);
      if (badges.length > 0) toast(`New badge: ${badges.join(', ')}`);
    },
  });
  const challenge = asking.data?.nextChallenge;

  function ask(): void {
    setMarked(undefined);
    setTyped('');
    // A failure shows as `asking.error`.
    next({ variables: choices }).catch(() => undefined);
  }
  const askByItself = useEffectEvent(ask);
  const moveOn = useEffectEvent(onDone);
  useEffect(() => askByItself(), [choices, turn]);
  useEffect(() => {
    const timer = marked?.correct ? setTimeout(moveOn, PRAISE_MS, marked) : undefined;
    return () => clearTimeout(timer);
  }, [marked]);

  function submit(): void {
    const milliseconds = Math.round(performance.now() - shownAt.current);
    if (answering.loading || marked?.correct) return;
    if (marked && milliseconds > READING_MS) onDone(marked);
    else if (!marked && challenge && typed)
      orToast(
        'send your answer',
        answer({ variables: { id: challenge.id, answer: Number(typed), milliseconds } }),
      );
  }

  return (
    <>
      {asking.error && <Problem error={asking.error} retry={ask} />}
      <AnswerPad
        question={challenge}
        typed={typed}
        action={marked && !marked.correct ? 'Next' : 'Check'}
        onType={(text) => !marked && setTyped(text)}
        onSubmit={submit}
      >
        <p role="status" className={marked?.correct ? 'verdict right' : 'verdict problem'}>
          {marked &&
            (marked.correct ? `Right! +${marked.points}` : `Not quite: ${productOf(marked.challenge)}`)}
        </p>
      </AnswerPad>
    </>
  );
}

function Summary({
  answered,
  onAgain,
}: {
  answered: readonly AttemptFragment[];
  onAgain: () => void;
}): ReactNode {
  const times = answered.flatMap(({ milliseconds }) => milliseconds ?? []).sort((a, b) => a - b);
  const typical = times[Math.floor(times.length / 2)];
  return (
    <Result
      figures={{
        Right: `${answered.filter(({ correct }) => correct).length} of ${ROUND}`,
        'Points won': answered.reduce((sum, { points }) => sum + points, 0),
        'Typical time': typical === undefined ? '–' : `${(typical / 1000).toFixed(1)} s`,
      }}
      missed={answered.filter(({ correct }) => !correct).map(({ challenge }) => challenge)}
      action="Another round"
      onAgain={onAgain}
    />
  );
}
