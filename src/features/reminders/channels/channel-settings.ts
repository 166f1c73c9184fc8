import { z } from 'zod';
import { token } from '../../../layer/index.js';
import { parsePublicUrl } from '../../../platform/config/public-url.js';
import { listItems } from '../../../platform/config/variables.js';
import { parsedText } from '../../../platform/text/validation.js';
import { BROWSERS_PUSH_HOSTS, isHostPattern } from './push-hosts.js';

export interface ChannelSettings {
  /** The ntfy server's address has no trailing slash. */
  readonly ntfyUrl: string | undefined;
  readonly ntfyToken: string | undefined;
  readonly pushHosts: readonly string[];
  /** Tells a push service how to reach whoever runs this server. */
  readonly pushContact: string;
  /** A click on a notification opens this address of the web app. */
  readonly appUrl: string | undefined;
}

export const CHANNEL_SETTINGS = token<ChannelSettings>('ChannelSettings');

/** This stands in when no public contact is configured, since Apple refuses every message that names another. */
const NO_CONTACT = 'mailto:strata@example.org';

/** Matches the endings of names that exist only on a private network, or nowhere. */
const PRIVATE_NAME = /\.(?:local|localhost|localdomain|internal|lan|home|corp|arpa|test|invalid|example)$/;

function isPublicContact(contact: string | undefined): boolean {
  if (contact === undefined || !/^(?:https|mailto):/.test(contact)) return false;
  const { protocol, hostname, pathname } = new URL(contact);
  const host = protocol === 'mailto:' ? pathname.slice(pathname.lastIndexOf('@') + 1) : hostname;
  const name = host.toLowerCase().replace(/\.$/, '');
  // An IP address, and a name without a dot, have no top-level domain.
  return /\.[a-z][a-z\d-]*$/.test(name) && !PRIVATE_NAME.test(name);
}

function parseHosts(list: string): string[] | undefined {
  const hosts = list.trim() === 'none' ? [] : listItems(list);
  return hosts.every(isHostPattern) ? hosts : undefined;
}

const address = parsedText(
  parsePublicUrl,
  'Must be an address such as https://ntfy.example.com, without a password.',
);

export const channelVariables: z.ZodType<ChannelSettings> = z
  .object({
    STRATA_PUBLIC_URL: address.optional(),
    STRATA_NTFY_URL: address.optional(),
    STRATA_NTFY_TOKEN: z
      .string()
      .regex(/^[!-~]+$/, { error: 'Must be a token, without spaces.' })
      .optional(),
    STRATA_PUSH_HOSTS: parsedText(
      parseHosts,
      'Must be hosts such as push.example.com or *.example.com, separated by commas, or none.',
    ).default(BROWSERS_PUSH_HOSTS),
    STRATA_PUSH_CONTACT: z
      .string()
      .refine((contact) => /^(?:mailto:\S+@|https:\/\/)\S+$/.test(contact) && URL.canParse(contact), {
        error: 'Must start with mailto: or https://.',
      })
      .optional(),
  })
  .transform(({ STRATA_PUBLIC_URL: publicUrl, ...values }) => ({
    ntfyUrl: values.STRATA_NTFY_URL,
    ntfyToken: values.STRATA_NTFY_TOKEN,
    pushHosts: values.STRATA_PUSH_HOSTS,
    pushContact: [values.STRATA_PUSH_CONTACT, publicUrl].find(isPublicContact) ?? NO_CONTACT,
    appUrl: publicUrl && `${publicUrl}/`,
  }));
