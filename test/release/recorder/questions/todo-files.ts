import { IMPORTED_FILES } from '../history/todos.js';
import type { Interview } from '../interview.js';

const FORMATS = ['JSON', 'CSV', 'ICALENDAR', 'TASKWARRIOR', 'TODOIST_CSV', 'TODO_TXT'];
const EXPORT = 'query ($format: TodoFormat!, $listId: ID) { exportTodos(format: $format, listId: $listId) }';

export async function askAboutTodoFiles(interview: Interview) {
  const caller = 'ada';
  const lists = await interview.ask({ name: 'the lists to export', caller, query: '{ todoLists { id } }' });
  for (const format of FORMATS) {
    await interview.ask({ name: `the ${format} export`, caller, query: EXPORT, variables: { format } });
    await interview.ask({
      name: `the ${format} export of one list`,
      caller,
      query: EXPORT,
      variables: { format, listId: lists[1].id },
    });
  }
  // No query shows a todo's source, but an import skips by it.
  for (const [kind, file] of Object.entries(IMPORTED_FILES)) {
    await interview.ask({
      name: `importing the ${kind} file again`,
      caller,
      query:
        'mutation ($file: Base64!) { importTodos(input: { file: $file, dryRun: true }) { format imported skipped } }',
      variables: { file },
    });
  }
}
