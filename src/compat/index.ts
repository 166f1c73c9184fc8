// Names that were released, and are no longer part of the stable lists. Nothing in Strata needs them.
//
// Each is a plain re-export, so that it is the very class, token or type that Strata uses. The tag goes on the name,
// inside the braces: TypeScript ignores one above the statement. A renamed thing is `NewName as OldName`.

// These give classes back the members that they were released with.
import './progress-adapter.js';
import './registries.js';
import './todos/extras.js';
import './todos/operation.js';
import './todos/renamed-methods.js';
import './todos/watchers.js';

export * from './accounts.js';
export * from './calendar.js';
export * from './games.js';
export * from './kit.js';
export * from './platform.js';
export * from './practice.js';
export * from './reminders.js';
export * from './todos.js';

export { AppLayer } from './layers.js';
