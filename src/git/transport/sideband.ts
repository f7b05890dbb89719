import type { Output } from '../../shell/streams.ts';
import { decode, toBytes } from '../../text/bytes.ts';
import { paint, stderrPalette } from '../repository/color.ts';
import type { Git } from '../repository/invocation.ts';

const KEYWORD_COLORS = { hint: 'yellow', warning: 'bold yellow', success: 'bold green', error: 'bold red' };

/** What the other side prints, shown line by line after `remote: `. */
export class Sideband implements Output {
  readonly isTerminal = false;
  private unfinished = '';

  constructor(private readonly git: Git) {}

  write(data: string | Uint8Array): void {
    const lines = (this.unfinished + decode(toBytes(data))).split('\n');
    this.unfinished = lines.pop() ?? '';
    // Git wipes the rest of each line, with spaces where it cannot use an escape.
    const wipe = this.git.stderr.isTerminal ? '\x1b[K' : ' '.repeat(8);
    for (const line of lines) this.show(line && line + wipe);
  }

  tell(text: string): void {
    this.write(`${text}\n`);
  }

  close(): void {
    if (this.unfinished) this.show(this.unfinished);
    this.unfinished = '';
  }

  private show(line: string): void {
    const palette: Record<string, string> = stderrPalette(this.git, 'remote', KEYWORD_COLORS);
    const keyword = /(?<=^\s*)(hint|warning|success|error)(?![a-z0-9])/i;
    this.git.tell(`remote: ${line.replace(keyword, (word) => paint(palette[word.toLowerCase()] ?? '', word))}`);
  }
}
