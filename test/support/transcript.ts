// Transcripts record what real bash, git and cram print for each command, byte for byte: no patterns.

export interface TranscriptStep {
  /** The lines before the command. */
  prose: string[];
  command: string;
  expected: string[];
}

/** Where and as whom transcripts run. Paths reach commit messages, and so object ids: the folder is fixed. */
export function preamble(folder = '/tmp/case'): string {
  const home = `${folder}-home`;
  return [
    `rm -rf ${folder} ${home}; mkdir -p ${folder} ${home}; cd ${folder}`,
    `export HOME=${home} HGRCPATH=${home}/.hgrc GIT_CONFIG_NOSYSTEM=1`,
    'export EDITOR=true TZ=UTC LC_ALL=C.UTF-8 TERM=xterm COLUMNS=80',
    String.raw`printf '[user]\n\tname = Learner\n\temail = learner@example.com\n[init]\n\tdefaultBranch = main\n' > ~/.gitconfig`,
    String.raw`printf '[ui]\nusername = test\n[devel]\ndefault-date = 0 0\n[extensions]\n' > ~/.hgrc`,
    '',
  ].join('\n');
}

export function parseTranscript(text: string): TranscriptStep[] {
  const step = /((?:(?! {2}\$ )[^\n]*\n)*) {2}\$ ([^\n]*\n(?: {2}>(?: [^\n]*)?\n)*)((?: {2}(?!\$ )[^\n]*\n)*)/gy;
  const lines = (block: string) => block.split('\n').slice(0, -1);
  return [...text.matchAll(step)].map(([, prose = '', command = '', output = '']) => ({
    prose: lines(prose),
    command: command.replace(/\n {2}> ?/g, '\n').slice(0, -1),
    expected: lines(output).map((line) => line.slice(2)),
  }));
}

export function formatTranscript(steps: TranscriptStep[]): string {
  const lines = steps.flatMap(({ prose, command, expected }) => [
    ...prose,
    `  $ ${command.replaceAll('\n', '\n  > ')}`,
    ...expected.map((line) => `  ${line}`),
  ]);
  return `${lines.join('\n')}\n`;
}

const MARKER = '@@ end of command:';
const FIRST_COMMAND_TIME = 1_700_000_000;

/** One script for all the commands, a minute apart on git's clock. */
export function scriptOf(commands: string[], folder?: string): string {
  const timed = commands.map((command, i) => {
    const date = `'${FIRST_COMMAND_TIME + i * 60} +0000'`;
    return `export GIT_AUTHOR_DATE=${date} GIT_COMMITTER_DATE=${date}\n${command}\necho "${MARKER} $?"\n`;
  });
  return preamble(folder) + timed.join('');
}

/** A line as it stays on a terminal, with what a .t file cannot hold escaped. */
function onScreen(raw: string): string {
  const overwritten = raw.slice(0, -1).lastIndexOf('\r') + 1;
  const shown = overwritten ? raw.slice(overwritten).replace(/^\x1b\[K(?=.)/s, '') : raw;
  const line = shown.replace(/^\S+: line \d+: /, 'bash: ');
  const needsEscapes = /[\0-\x08\x0b-\x1f\x7f]/.test(line) || /^[$>]( |$)/.test(line);
  const hex = (character: string) => `\\x${Buffer.from(character).toString('hex')}`;
  return needsEscapes ? `${line.replace(/^[$>]|[\0-\x1f\x7f\\]/g, hex)} (esc)` : line;
}

/** The lines of each command that ended, from all that `scriptOf`'s script printed. */
export function splitOutput(output: string): string[][] {
  const pieces = output.split(new RegExp(`${MARKER} (\\d+)\\n`));
  const results: string[][] = [];
  for (let i = 0; i + 1 < pieces.length; i += 2) {
    const lines = (pieces[i] ?? '').split('\n').map(onScreen);
    const tail = lines.pop();
    results.push([
      ...lines,
      ...(tail ? [`${tail} (no-eol)`] : []),
      ...(pieces[i + 1] === '0' ? [] : [`[${pieces[i + 1]}]`]),
    ]);
  }
  return results;
}
