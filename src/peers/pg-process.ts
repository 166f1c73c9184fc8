import type { ClientBase } from 'pg';
import { requirePrivatePart } from './private-part.js';

/** Gives the process id that the other end announced when the client connected. */
export function announcedProcessOf(client: ClientBase): unknown {
  requirePrivatePart('processID' in client, 'pg', 'Client.processID');
  return (client as { processID?: unknown }).processID;
}
