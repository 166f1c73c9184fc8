import { useApolloClient } from '@apollo/client/react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import {
  ParseTodoDocument,
  type ParseTodoQueryVariables,
  type TextSpanInput,
  type UpdateTodoInput,
} from '../generated.js';
import { listOf } from '../lists/members.js';
import { useBoard, useTodos } from './context.js';
import type { Parsed } from './intents.js';
import { TodoDetails } from './todo-details.js';

const TYPING_PAUSE_MS = 150;
const LONGEST_LINE = 2000;

/** One line and Enter. The server reads it, so the preview is just what will be saved. */
export function QuickAdd({ label, defaults }: { label: string; defaults: UpdateTodoInput }): ReactNode {
  const { actions } = useTodos();
  const { lists } = useBoard();
  const client = useApolloClient();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  /** The parts that the user has turned back into text. */
  const [kept, setKept] = useState<string[]>([]);
  const [reading, setReading] = useState<{ variables: ParseTodoQueryVariables; parsed: Parsed }>();
  const variables = useMemo(
    () => ({ text, literal: kept.flatMap((part) => spanOf(part, text)) }),
    [text, kept],
  );

  useEffect(() => {
    const typing = new AbortController();
    const parse = async (): Promise<void> => {
      const { data } = await client.query({ query: ParseTodoDocument, variables, fetchPolicy: 'no-cache' });
      if (data && !typing.signal.aborted) setReading({ variables, parsed: data.parseTodo });
    };
    // Without a network there is no preview, and the line is read when it is sent.
    const timer =
      variables.text.trim() !== '' && navigator.onLine
        ? setTimeout(() => void parse().catch(() => undefined), TYPING_PAUSE_MS)
        : undefined;
    return () => {
      clearTimeout(timer);
      typing.abort();
    };
  }, [client, variables]);

  function add(): void {
    if (text.trim() === '') return;
    actions.add((intents) =>
      intents.add(
        text,
        defaults,
        variables.literal,
        reading?.variables === variables ? reading.parsed : undefined,
      ),
    );
    setText('');
    setKept([]);
    setReading(undefined);
  }

  function keep(part: string): void {
    setKept([...kept, part]);
    input.current?.focus();
  }

  const parts =
    (text === '' ? [] : reading?.parsed.understood)?.map(
      ({ start, end }) => reading?.variables.text.slice(start, end) ?? '',
    ) ?? [];
  return (
    <form
      className="quick-add"
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <input
        ref={input}
        aria-label={label}
        placeholder={`${label}…`}
        data-key="a"
        dir="auto"
        maxLength={LONGEST_LINE}
        value={text}
        onChange={({ target }) => setText(target.value)}
        enterKeyHint="done"
      />
      <div className="understood" aria-live="polite">
        {reading && parts.length > 0 && (
          <>
            {parts.map((part, index) => (
              <button
                key={index}
                type="button"
                title="Keep as text"
                aria-label={`Keep ${part} as text`}
                onClick={() => keep(part)}
              >
                {part} ×
              </button>
            ))}
            <TodoDetails todo={reading.parsed} listName={listOf(reading.parsed, lists)?.name} />
          </>
        )}
      </div>
    </form>
  );
}

function spanOf(part: string, text: string): TextSpanInput[] {
  const start = text.lastIndexOf(part);
  return start < 0 ? [] : [{ start, end: start + part.length }];
}
