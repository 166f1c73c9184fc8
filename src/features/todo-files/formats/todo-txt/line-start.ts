import { parseLocalDate, type LocalDate } from '../../../../calendar/wall-clock.js';

export interface LineStart {
  /** A list item has a bullet or a checkbox, so its indentation means something. */
  readonly isListItem: boolean;
  readonly completed: boolean;
  readonly completedOn?: LocalDate;
  readonly createdOn?: LocalDate;
  /** The priority is a letter from A to Z. */
  readonly priority?: string;
  readonly body: string;
}

const BULLET = /^(?:[-*+•◦▪‣–—]|\d{1,3}[.)])\s/;
const CHECKBOX = /^(?:\[[ xX✓✔]?\]|[☐☑☒✅✓✔]\ufe0f?)(?:\s|(?=\p{L}))/u;
const EMPTY_CHECKBOX = /^(?:\[ ?\]|☐)/;
const DATE = /^\d{4}-\d\d-\d\d(?=\s)/;
const PRIORITY = /^\([A-Z]\)\s/;

/** Reads what stands before a task's text. The line is trimmed, so some text is always left. */
export function readLineStart(line: string): LineStart {
  let body = line;
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(body)?.[0];
    if (match !== undefined) body = body.slice(match.length).trimStart();
    return match;
  };
  const takeDate = (): LocalDate | undefined => (parseLocalDate(body.slice(0, 10)) ? take(DATE) : undefined);

  const bullet = take(BULLET);
  const checkbox = take(CHECKBOX);
  const isListItem = bullet !== undefined || checkbox !== undefined;
  const isCrossed = !isListItem && take(/^x\s/) !== undefined;
  // The specification drops the priority of a completed task. Some programs keep it, before or after the date.
  const early = take(PRIORITY);
  const completedOn = isCrossed ? takeDate() : undefined;
  const priority = (early ?? (completedOn && take(PRIORITY)))?.charAt(1);
  const createdOn = isListItem ? undefined : takeDate();
  const completed = isCrossed || (checkbox !== undefined && !EMPTY_CHECKBOX.test(checkbox));
  return { isListItem, completed, completedOn, createdOn, priority, body };
}
