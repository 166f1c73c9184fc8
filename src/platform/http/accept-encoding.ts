/** Picks the coding that `Accept-Encoding` prefers, the first on a tie, or undefined if it accepts none. */
export function chooseCoding<Coding extends string>(
  header: string | undefined,
  offered: readonly Coding[],
): Coding | undefined {
  const weights = new Map(
    header?.split(',').map((offer) => {
      const [name = '', weight = 1] = offer.toLowerCase().split(/;\s*q=/);
      return [name.trim(), Number(weight)];
    }),
  );
  const weightOf = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0;
  return offered
    .filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf('identity'))
    .sort((first, second) => weightOf(second) - weightOf(first))
    .at(0);
}
