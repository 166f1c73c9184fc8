import { err, ok, type Result } from 'neverthrow';
import { invalidField, type InvalidInput } from '../../platform/results/errors.js';

/** Buffer alone would skip what is not Base64, and so turn plain text into noise. */
export function decodeBase64(text: string, path: string): Result<Uint8Array, InvalidInput> {
  const padding = text.indexOf('=');
  const isValid = !/[^\w+/=\r\n-]/.test(text) && (padding === -1 || /^={1,2}\s*$/.test(text.slice(padding)));
  return isValid ? ok(Buffer.from(text, 'base64')) : err(invalidField(path, 'Must be Base64.'));
}
