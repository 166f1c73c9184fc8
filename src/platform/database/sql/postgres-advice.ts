import { errorCode, errorMessage } from '../../results/startup-error.js';

const UNCHECKED = 'or set sslmode=no-verify to encrypt without a check';

/** Each pattern is tried on an error's code and message. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /SELF_SIGNED_CERT|^UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/,
    `Strata checks the certificate even with sslmode=require. Add sslrootcert=FILE to DATABASE_URL, with the server's certificate or its authority's, ${UNCHECKED}.`,
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'Connect by a name that the certificate has, or check only its issuer with sslmode=verify-ca&uselibpqcompat=true&sslrootcert=FILE in DATABASE_URL.',
  ],
  [/does not support SSL/, 'Turn on ssl in PostgreSQL, or set sslmode=disable in DATABASE_URL.'],
  [
    /^28000 .*(no encryption|SSL off)/,
    'If the server takes only TLS, add sslmode=verify-full to DATABASE_URL.',
  ],
  [
    /^28P01|client password must be/,
    'Give the password in DATABASE_URL or PGPASSWORD. In .env, a value that has a # needs quotes.',
  ],
];

/** Adds advice to a connection error, if a setting is known that would mend it. */
export function withAdvice(error: unknown): unknown {
  const advice = ADVICE.find(([pattern]) => pattern.test(`${errorCode(error)} ${errorMessage(error)}`))?.[1];
  return advice
    ? new Error(`${errorMessage(error).replace(/[.\s]+$/, '')}. ${advice}`, { cause: error })
    : error;
}
