import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, delimiter, join, posix } from 'node:path';

/** Of this process's variables, a stage gets only those that npm needs to find its packages. */
const INHERITED = /^(HOME|npm_config_.*|(https?|no)_proxy|NODE_EXTRA_CA_CERTS)$/i;

/** One stage of an image, in a folder that stands for its root. The machine's own Node stands for the base image. */
export class Stage {
  workdir = '/';
  entrypoint = [];
  command = [];

  constructor(root) {
    this.root = root;
    const bin = this.pathOf('/usr/local/bin');
    mkdirSync(bin, { recursive: true });
    // Under `npm run`, the PATH would lend the stage the checkout's tools.
    const tools = process.env.PATH.split(delimiter).filter((folder) => !folder.endsWith('node_modules/.bin'));
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
      PATH: [bin, ...tools].join(delimiter),
    };
  }

  pathOf(path) {
    return join(this.root, posix.resolve(this.workdir, path));
  }

  /** Moves the absolute paths in a command or a variable below the stage's root. */
  rooted(text) {
    return text.replace(/(?<=^|[\s=:>"'])\/(?!\/)/g, `${this.root}/`);
  }

  changeFolder(path) {
    this.workdir = posix.resolve(this.workdir, path);
    mkdirSync(this.pathOf('.'), { recursive: true });
  }

  copy(source, target, isIgnored = () => false) {
    if (!existsSync(source) || isIgnored(source)) throw new Error(`${source} is missing, or is ignored.`);
    const intoFolder = target.endsWith('/') && !statSync(source).isDirectory();
    cpSync(source, this.pathOf(intoFolder ? target + basename(source) : target), {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => !isIgnored(path),
    });
  }

  run(commandLine) {
    // The base image's user doesn't exist here, so whoever runs this stands for it.
    const asSelf = commandLine.replace('-o node -g node', `-o ${process.getuid()} -g ${process.getgid()}`);
    execFileSync('sh', ['-c', this.rooted(asSelf)], {
      cwd: this.pathOf('.'),
      env: this.env,
      stdio: 'inherit',
    });
  }
}
