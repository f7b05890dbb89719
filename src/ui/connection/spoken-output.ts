/** A screen reader would take minutes over more. */
const MOST_SPOKEN = 3000;

/** Gathers a command's output as plain text, for a screen reader to hear once the command waits or ends. */
export class SpokenOutput {
  private readonly decoder = new TextDecoder();
  private text = '';

  add(chunk: Uint8Array): void {
    if (this.text.length <= MOST_SPOKEN) this.text += this.decoder.decode(chunk, { stream: true });
  }

  take(): string {
    const shown = this.text.slice(0, MOST_SPOKEN).replace(/\x1b\[[0-?]*[ -/]*[@-~]|[^\P{Cc}\n\t]/gu, '');
    const spoken = this.text.length > MOST_SPOKEN ? `${shown}\n(The output goes on.)` : shown;
    this.text = '';
    return spoken.trim();
  }
}
