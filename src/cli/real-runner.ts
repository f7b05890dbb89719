import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Volume } from '../fs/volume.ts';
import type { LineOutcome, Runner } from '../lesson/runner.ts';
import { freshWorld, HOME, type Outcome, SYSTEM_HOST, type World } from '../playground/playground.ts';
import { decode, encode } from '../text/bytes.ts';
import { singleQuote } from '../text/escapes.ts';
import { CliError } from './command.ts';
import { DIST_FOLDER } from './installation.ts';
import { readTracedLine, traceLine } from './real-invocations.ts';

interface RealShell {
  /** As the playground would spell it. */
  readonly cwd: string;
  /** Bash that brings back its variables, functions and aliases. */
  readonly declarations: string;
}

/** The files are a folder that holds a copy of them. */
type RealWorld = World<string, RealShell>;

/** The playground's folders that lessons name. Each stands for one inside the throwaway folder. */
const MAPPED_FOLDERS = [HOME, '/dev/shm'];
/** More than in the playground, since `run-tests` has to start Python afresh each time. */
const MAX_REAL_COMMAND_SECONDS = 90;
const BASH_OWN =
  'BASH*|_*|COMP*|DIRSTACK|EPOCH*|?(E|U)UID|UID|FUNCNAME|GROUPS|HISTCMD|LINENO|PIPESTATUS|PPID|PWD|?(S)RANDOM|SECONDS|SHELLOPTS|SHLVL';
const isInstalled = (tool: string): boolean => spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;

class RealRunner implements Runner<string, RealShell> {
  readonly usesRealTools = true;
  /** Where commands run; always the same path, since repositories record it. */
  private readonly live: string;
  private readonly lineBuffers = isInstalled('stdbuf');
  private copies = 0;

  constructor(private readonly top: string) {
    this.live = join(top, 'live');
    mkdirSync(join(top, 'bin'));
    // Debian installs cram as cram3. The other two are this project's own tools.
    const ours = `${singleQuote(process.execPath)} ${singleQuote(join(DIST_FOLDER, 'cli.js'))}`;
    const aliases = {
      ...(!isInstalled('cram') && { cram: 'cram3' }),
      'run-tests': `${ours} run-tests`,
      'check-code': `${ours} check-code`,
    };
    for (const [name, command] of Object.entries(aliases)) {
      writeFileSync(join(top, 'bin', name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
    }
  }

  async fresh(): Promise<RealWorld> {
    rmSync(this.live, { recursive: true, force: true });
    for (const folder of [...MAPPED_FOLDERS, '/tmp']) mkdirSync(this.live + folder, { recursive: true });
    const home = new Volume(Date.now, freshWorld(SYSTEM_HOST).files);
    for (const name of home.list(HOME)) writeFileSync(`${this.live}${HOME}/${name}`, home.readFile(`${HOME}/${name}`));
    return { files: this.keepLive(), shell: { cwd: HOME, declarations: '' } };
  }

  async probe(world: RealWorld, commands: readonly string[]): Promise<Outcome[]> {
    return this.execute(world, commands).outcomes;
  }

  async run(world: RealWorld, commands: readonly string[]): Promise<{ world: RealWorld; outcomes: Outcome[] }> {
    const { shell, outcomes } = this.execute(world, commands);
    return { world: { files: this.keepLive(), shell }, outcomes };
  }

  async type(world: RealWorld, line: string): Promise<{ world: RealWorld; outcome: LineOutcome }> {
    const { shell, outcomes } = this.execute(world, [traceLine(line, join(this.top, 'trace'))]);
    return { world: { files: this.keepLive(), shell }, outcome: readTracedLine(outcomes[0] as Outcome) };
  }

  private keepLive(): string {
    const copy = join(this.top, `copy-${this.copies++}`);
    renameSync(this.live, copy);
    return copy;
  }

  private toReal(text: string): string {
    return MAPPED_FOLDERS.reduce((mapped, folder) => mapped.replaceAll(folder, this.live + folder), text);
  }

  private execute({ files, shell }: RealWorld, commands: readonly string[]): { shell: RealShell; outcomes: Outcome[] } {
    const results = join(this.top, 'results');
    for (const folder of [this.live, results]) rmSync(folder, { recursive: true, force: true });
    mkdirSync(results);
    execFileSync('cp', ['-a', files, this.live]);
    const at = (name: string | number): string => singleQuote(join(results, String(name)));
    const script = [
      'shopt -s extglob expand_aliases',
      `_save() { set +eu; pwd > ${at('cwd')}; for _name in $(compgen -v); do case $_name in ${BASH_OWN}) ;; *) declare -p $_name ;; esac; done; unset -f _save; declare -f; alias; }`,
      `trap ${singleQuote(`_save > ${at('declarations')}`)} EXIT`,
      shell.declarations,
      `cd ${singleQuote(this.toReal(shell.cwd))}`,
      ...commands.map(
        (command, i) => `eval ${singleQuote(this.toReal(command))} > ${at(i)} 2>&1; echo $? > ${at(`${i}.status`)}`,
      ),
    ];
    writeFileSync(join(results, 'script'), encode(script.join('\n')));
    // Line buffering orders stdout and stderr as a terminal shows them.
    const [program = '', ...args] = [
      ...(this.lineBuffers ? ['stdbuf', '-oL'] : []),
      'bash',
      '-c',
      `eval "$(< ${at('script')})"`,
    ];
    spawnSync(program, args, {
      env: this.environment(),
      stdio: 'ignore',
      timeout: commands.length * MAX_REAL_COMMAND_SECONDS * 1000,
    });
    const read = (name: string): string | undefined =>
      existsSync(join(results, name)) ? decode(readFileSync(join(results, name))) : undefined;
    return {
      shell: {
        cwd: read('cwd')?.trim().replace(this.live, '') ?? shell.cwd,
        declarations: read('declarations') ?? shell.declarations,
      },
      outcomes: commands.map((_, i) => ({
        output: (read(`${i}`) ?? '').replaceAll(this.live, ''),
        exitCode: Number(read(`${i}.status`) ?? 255),
      })),
    };
  }

  private environment(): Record<string, string> {
    return {
      HOME: this.live + HOME,
      TMPDIR: `${this.live}/tmp`,
      PATH: `${join(this.top, 'bin')}:${process.env.PATH}`,
      USER: 'learner',
      LC_CTYPE: 'C.UTF-8',
      EDITOR: 'true',
      GIT_CONFIG_NOSYSTEM: '1',
      HGRCPATH: `${this.live}${HOME}/.hgrc`,
      // A copy keeps each file's mtime, but not its inode or ctime.
      GIT_CONFIG_PARAMETERS: "'core.checkstat'='minimal' 'core.trustctime'='false'",
    };
  }
}

/** Lends a runner on this machine's own tools, in a folder that is removed afterwards. */
export async function withRealRunner<T>(use: (runner: Runner<string, RealShell>) => Promise<T>): Promise<T> {
  const missing = ['bash', 'git'].filter((tool) => !isInstalled(tool));
  if (missing.length) throw new CliError(`--real needs ${missing.join(' and ')} on PATH`, 1);
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'vcs-dojo-real-')));
  try {
    return await use(new RealRunner(top));
  } finally {
    rmSync(top, { recursive: true, force: true });
  }
}
