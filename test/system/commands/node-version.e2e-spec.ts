import { runStrata } from '../../support/processes.js';

/** .ci/other-nodes runs real ones. */
function runAs(version: string, ...flags: string[]) {
  const pretence = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const NODE_OPTIONS = [`--import="data:text/javascript,${pretence}"`, ...flags].join(' ');
  return runStrata(['--version'], { env: { NODE_OPTIONS } });
}

const needs = (version: string) =>
  `strata: This is Node ${version}, and Strata needs 20.19+, 22.13+ or 24.11+.`;

it.each(['20.19.0', '22.13.0', '24.11.0', '26.0.0'])('has nothing to say about Node %s', async (version) => {
  expect(await runAs(version)).toMatchObject({ status: 0, stderr: '' });
});

it.each(['18.20.0', '20.18.3', '21.7.0', '22.11.0'])('stops with one line on Node %s', async (version) => {
  expect(await runAs(version, '--no-experimental-require-module')).toEqual({
    status: 1,
    stdout: '',
    stderr: `${needs(version)}\n`,
  });
});

it.each(['22.12.0', '23.11.0', '24.10.0'])(
  'warns and goes on under Node %s, which can load it',
  async (version) => {
    expect(await runAs(version)).toMatchObject({ status: 0, stderr: `${needs(version)} Trying anyway.\n` });
  },
);
