import type { Snapshot } from '../fs/nodes.ts';
import { NULL_DEVICE, Volume } from '../fs/volume.ts';
import type { Host, Programs } from '../shell/command.ts';
import type { InvocationLog } from '../shell/invocations.ts';
import { initialShellState, Shell, type ShellState } from '../shell/shell.ts';
import { Capture, Input } from '../shell/streams.ts';
import { PROGRAMS } from './programs.ts';

/** BSD's exit code for an internal software error. */
export const BUG_EXIT_CODE = 70;
export const HOME = '/home/learner';
export const SYSTEM_HOST: Host = { now: () => Date.now(), random: () => Math.random() };

const GITCONFIG = '[user]\n\tname = Learner\n\temail = learner@example.com\n[init]\n\tdefaultBranch = main\n';
const HGRC = '[ui]\nusername = Learner <learner@example.com>\n';
const ENVIRONMENT = {
  HOME,
  USER: 'learner',
  LOGNAME: 'learner',
  PATH: '/usr/local/bin:/usr/bin:/bin',
  SHELL: '/bin/bash',
  LC_CTYPE: 'C.UTF-8',
  TERM: 'xterm-256color',
};

/** All that a command can change. */
export interface World<Files = Snapshot, ShellMemory = ShellState> {
  readonly files: Files;
  readonly shell: ShellMemory;
}

export interface Outcome {
  /** Stdout and stderr, in the order they were written. */
  readonly output: string;
  readonly exitCode: number;
}

export interface PlaygroundOptions {
  readonly host?: Host;
  /** By default a new machine with an empty home folder, an identity and `main` as the default branch. */
  readonly world?: World;
  readonly programs?: Programs;
  readonly history?: () => readonly string[];
}

export function freshWorld(host: Host): World {
  const volume = new Volume(host.now);
  for (const folder of [HOME, '/bin', '/dev/shm', '/etc', '/tmp', '/usr/bin', '/usr/local/bin'])
    volume.makeDirectories(folder);
  volume.writeFile(NULL_DEVICE, '', 0o666);
  volume.writeFile(`${HOME}/.gitconfig`, GITCONFIG);
  volume.writeFile(`${HOME}/.hgrc`, HGRC);
  return { files: volume.snapshot(), shell: initialShellState(HOME, ENVIRONMENT) };
}

/** A shell with its programs, on a volume of its own. */
export class Playground {
  readonly volume: Volume;
  readonly shell: Shell;

  constructor({ host = SYSTEM_HOST, world = freshWorld(host), programs = PROGRAMS, history }: PlaygroundOptions = {}) {
    this.volume = new Volume(host.now, world.files);
    this.shell = new Shell({ volume: this.volume, host, programs, state: world.shell, history });
  }

  /** Runs shell text with no terminal and no input. */
  async run(source: string, signal?: AbortSignal, invocations?: InvocationLog): Promise<Outcome> {
    const output = new Capture();
    const exitCode = await this.shell.run(source, {
      stdin: Input.of(''),
      stdout: output,
      stderr: output,
      signal,
      interactive: true,
      invocations,
    });
    return { output: output.text(), exitCode };
  }

  capture(): World {
    return { files: this.volume.snapshot(), shell: this.shell.saveState() };
  }
}
