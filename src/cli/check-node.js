// Plain JavaScript that needs nothing but Node, as it also runs before the build.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

const ranges = [...engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].map(([, operator, first, second]) => ({
  name: `${first}.${second}+`,
  holds: major === Number(first) ? minor >= Number(second) : operator === '>=' && major > Number(first),
}));

if (!ranges.some(({ holds }) => holds)) {
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(ranges.map(({ name }) => name));
  // Without `require` of ES modules nothing loads. With it, a version that TypeORM doesn't support may still work.
  const canLoad = process.features.require_module;
  console.error(
    `strata: This is Node ${process.versions.node}, and Strata needs ${names}.${canLoad ? ' Trying anyway.' : ''}`,
  );
  if (!canLoad) process.exit(1);
}
