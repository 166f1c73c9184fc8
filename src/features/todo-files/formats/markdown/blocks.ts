import type { Pause } from '../../../../platform/text/reading.js';
import { textLines } from '../../../../platform/text/text-lines.js';

export type Block = { readonly line: number } & (
  | { readonly kind: 'heading'; readonly text: string }
  /** `text` is the whole line, trimmed. */
  | { readonly kind: 'item' | 'text'; readonly text: string; readonly indent: number }
  /** Holds the table's rows, without the row of dashes under the header. */
  | { readonly kind: 'table'; readonly rows: string[] }
);

const HEADING = /^#{1,6}(?:\s+|$)/;
const ITEM = /^(?:[-*+•◦▪‣–—]|\d{1,9}[.)])(?:\s|$)|^\[[ xX]\]\s/;
const RULE = /^(?:(?:- ?){3,}|(?:\* ?){3,}|(?:_ ?){3,}|={3,})$/;
const FENCE = /^(?:```|~~~)/;
const MAX_MARKUP_LENGTH = 2000;

function isTableRule(text: string): boolean {
  return (
    text.length < MAX_MARKUP_LENGTH && text.includes('|') && text.includes('-') && /^[-|: \t]+$/.test(text)
  );
}

/** Yields the blocks that matter to todos. A full Markdown parser would build the whole tree in one step. */
export function* blocksOf(file: string): Generator<Block | Pause> {
  let held: Block | undefined;
  let closer: string | undefined;
  for (const next of textLines(file)) {
    if (next.kind === 'pause') {
      yield next;
      continue;
    }
    const { line } = next;
    const raw = closer === undefined ? next.text.replace(/^(?:> ?){1,10}/, '') : next.text;
    const text = raw.trim();
    const indent = raw.slice(0, raw.length - raw.trimStart().length).replaceAll('\t', '    ').length;
    const above = held?.kind === 'text' && held.line === line - 1 && closer === undefined ? held : undefined;
    if (held?.kind === 'table' && text.includes('|') && line === held.line + held.rows.length + 1) {
      held.rows.push(text);
    } else if (above && above.indent < 2 && isTableRule(text)) {
      held = { kind: 'table', line: above.line, rows: [above.text] };
    } else if (above?.indent === 0 && indent === 0 && /^(?:={3,}|-{3,})$/.test(text)) {
      held = { kind: 'heading', line: above.line, text: above.text };
    } else {
      if (held) yield held;
      const isInCode = closer !== undefined;
      closer = isInCode
        ? text.startsWith(closer ?? '')
          ? undefined
          : closer
        : line === 1 && text === '---'
          ? text
          : FENCE.exec(text)?.[0];
      held =
        text === ''
          ? undefined
          : isInCode || closer !== undefined
            ? { kind: 'text', line, text, indent }
            : blockOf(line, text, indent);
    }
  }
  if (held) yield held;
}

function blockOf(line: number, text: string, indent: number): Block | undefined {
  if (text.length < MAX_MARKUP_LENGTH && RULE.test(text)) return undefined;
  if (indent < 2 && HEADING.test(text))
    return { kind: 'heading', line, text: text.replace(HEADING, '').replace(/ #{1,6}$/, '') };
  return { kind: ITEM.test(text) ? 'item' : 'text', line, text, indent };
}
