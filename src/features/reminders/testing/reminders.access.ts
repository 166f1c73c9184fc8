import { EDITORS, type Access } from '../../../testing/access.js';

export const access: Access = {
  openToApiTokens: true,
  rows: [['setReminders(todoId: "$todo", minutesBefore: []) { id }', EDITORS]],
};
