import { useMutation, useQuery } from '@apollo/client/react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import {
  type CheckAnswerInput,
  type CheckFragment,
  ChecksDocument,
  FinishCheckDocument,
  StartCheckDocument,
} from '../generated.js';
import { Problem } from '../ui/loaded.js';
import { orToast } from '../ui/toasts.js';
import { describeInstant } from '../ui/words.js';
import { AnswerPad } from './answer-pad.js';
import { Result } from './result.js';

const ANSWER_MS = 6000;
const PAUSE_MS = 3000;

export function TimedCheck(): ReactNode {
  const [start, started] = useMutation(StartCheckDocument);
  const [finish, finished] = useMutation(FinishCheckDocument, { refetchQueries: [ChecksDocument] });
  const [answers, setAnswers] = useState<CheckAnswerInput[]>([]);
  const earlier = useQuery(ChecksDocument).data?.checks.filter(({ score }) => score !== null) ?? [];
  const [check, result] = [started.data?.startCheck, finished.data?.finishCheck];
  const question = check?.questions[answers.length];

  function begin(): void {
    finished.reset();
    started.reset();
    setAnswers([]);
    orToast('start it', start());
  }

  // A failure shows as `finished.error`, and the answers stay here to be sent again.
  const handIn = (all: CheckAnswerInput[]): void =>
    void finish({ variables: { id: check?.id ?? '', answers: all } }).catch(() => undefined);

  function record(answer: CheckAnswerInput): void {
    setAnswers([...answers, answer]);
    if (answers.length + 1 === check?.questions.length) handIn([...answers, answer]);
  }

  return (
    <div className="narrow">
      <section className="card question" aria-label="Check">
        <h2>
          {question ? `Question ${answers.length + 1} of ${check.questions.length}` : 'Times tables check'}
        </h2>
        {question && <TimedQuestion key={answers.length} question={question} onAnswer={record} />}
        {finished.error && <Problem error={finished.error} retry={() => handIn(answers)} />}
        {result && (
          <Result
            figures={{ Score: `${result.score ?? 0} of ${result.questions.length}` }}
            missed={result.questions.filter(({ correct }) => !correct)}
            action="Another check"
            onAgain={begin}
          />
        )}
        {!check && (
          <>
            <p>
              25 questions, with six seconds for each and a short pause between them. It is practice for
              England's multiplication tables check, and earns no points.
            </p>
            <p>
              <button type="button" className="primary" onClick={begin}>
                Start the check
              </button>
            </p>
          </>
        )}
      </section>
      {!question && earlier.length > 0 && (
        <section className="card">
          <h2>Your checks</h2>
          <ul className="rows">
            {earlier.map(({ id, score, createdAt }) => (
              <li key={id}>
                <span className="grow">{describeInstant(createdAt)}</span>
                <strong>{score} of 25</strong>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

/** When the time is up, whatever has been typed is the answer. */
function TimedQuestion({
  question,
  onAnswer,
}: {
  question: CheckFragment['questions'][number];
  onAnswer: (answer: CheckAnswerInput) => void;
}): ReactNode {
  const [shownAt, setShownAt] = useState<number>();
  const [typed, setTyped] = useState('');

  function submit(): void {
    if (shownAt === undefined) setShownAt(performance.now());
    else
      onAnswer({
        answer: typed === '' ? null : Number(typed),
        milliseconds: Math.min(Math.round(performance.now() - shownAt), ANSWER_MS),
      });
  }
  const timeIsUp = useEffectEvent(submit);
  useEffect(() => {
    const timer = setTimeout(timeIsUp, shownAt === undefined ? PAUSE_MS : ANSWER_MS);
    return () => clearTimeout(timer);
  }, [shownAt]);

  const isShown = shownAt !== undefined;
  return (
    <AnswerPad
      question={isShown ? question : undefined}
      typed={typed}
      action={isShown ? 'Enter' : 'Ready'}
      onType={(text) => isShown && setTyped(text)}
      onSubmit={() => (!isShown || typed !== '') && submit()}
    >
      <div className={isShown ? 'timer running' : 'timer'} aria-hidden />
    </AnswerPad>
  );
}
