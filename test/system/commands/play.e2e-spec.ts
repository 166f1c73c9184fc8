import { eventually, runStrata, spawnStrata } from '../../support/processes.js';

describe('strata play', () => {
  const input = 'new game\n1\n2\n3\n4\n5\n6\n7\n8\n9\n';

  it('plays through a pipe to its end, the same for the same seed, with no control codes', async () => {
    const run = () =>
      runStrata(['play', '--level', 'Perfect', '--piece', 'o', '--seed', '7'], {
        input,
        env: { DATABASE_URL: 'bad' },
      });
    const [first, second] = await Promise.all([run(), run()]);
    expect(first).toEqual({ status: 0, stderr: '', stdout: second.stdout });
    expect(first.stdout).toMatch(/You are O, against the perfect computer[^]*(computer wins|a draw)/);
    expect(first.stdout).not.toContain('\u001B');
  });

  it('is X against the tactical computer by default, and exits cleanly at Ctrl-C', async () => {
    const { child, output, exited } = spawnStrata(['play']);
    child.stdin.write('new game\n');
    await eventually(() => output.stdout.includes('You are X, against the tactical computer.'));
    child.kill('SIGINT');
    expect(await exited).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    ['--level', 'hard'],
    ['--piece', 'z'],
    ['--seed', 'x'],
  ])('explains %s %s', async (...flag) => {
    expect(await runStrata(['play', ...flag])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(flag[0]),
    });
  });
});
