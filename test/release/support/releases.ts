/** The versions whose stores and answers are recorded. 0.1.0 is commit a340b51, and 0.2.0 is commit 2bf6d57. */
export const RELEASES = ['0.1.0', '0.2.0'] as const;
export type Version = (typeof RELEASES)[number];

export const folderOf = (version: Version) => `test/release/recorded/${version}`;
