import type { Volume } from '../../../fs/volume.ts';
import { type ConfigLine, type ConfigSection, type ConfigText, canonicalKey, parseConfig } from './parse.ts';

function formatValue(value: string): string {
  const escaped = value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return /^ | $|[;#]/.test(value) ? `"${escaped}"` : escaped;
}

function formatHeader(section: string): string {
  const dot = section.indexOf('.');
  return dot < 0 ? `[${section}]` : `[${section.slice(0, dot)} "${section.slice(dot + 1).replace(/["\\]/g, '\\$&')}"]`;
}

function splitKey(key: string): { section: string; name: string } {
  const dot = key.lastIndexOf('.');
  return { section: key.slice(0, dot), name: key.slice(dot + 1) };
}

/** Edits one config file in place, leaving its comments and layout alone. */
export class ConfigFile {
  constructor(
    private readonly volume: Volume,
    readonly path: string,
  ) {}

  linesOf(key: string): ConfigLine[] {
    const wanted = canonicalKey(key);
    return this.read().lines.filter((line) => line.key === wanted);
  }

  /** Replaces the values that `matches` accepts with one, or adds it if there are none. */
  set(key: string, value: string, matches: (value: string | null) => boolean = () => true): void {
    const [last, ...earlier] = this.linesOf(key)
      .filter((line) => matches(line.value))
      .reverse();
    if (!last) this.add(key, value);
    else this.splice(last.start, last.end, `\t${splitKey(key).name} = ${formatValue(value)}\n`);
    for (const line of earlier) this.splice(line.start, line.end, '');
  }

  add(key: string, value: string): void {
    const { section, name } = splitKey(key);
    const { text, sections, lines } = this.read();
    const line = `\t${name} = ${formatValue(value)}\n`;
    const wanted = splitKey(canonicalKey(key)).section;
    const position = sections.findLastIndex((header) => header.name === wanted);
    const header = sections[position];
    if (!header) {
      this.splice(text.length, text.length, `${formatHeader(section)}\n${line}`);
      return;
    }
    const limit = sections[position + 1]?.start ?? text.length;
    const lastLine = lines.findLast(({ start }) => start >= header.end && start < limit);
    const end = lastLine?.end ?? header.end + (text[header.end] === '\n' ? 1 : 0);
    this.splice(end, end, line);
  }

  /** Removes the values that `matches` accepts, and a section that this leaves bare. Tells whether there were any. */
  unset(key: string, matches: (value: string | null) => boolean = () => true): boolean {
    const doomed = this.linesOf(key).filter((line) => matches(line.value));
    for (const line of doomed.toReversed()) {
      const { text, sections } = this.read();
      const position = sections.findLastIndex((header) => header.start < line.start);
      const header = sections[position];
      const limit = sections[position + 1]?.start ?? text.length;
      const bare = header && !(text.slice(header.end, line.start) + text.slice(line.end, limit)).trim();
      if (bare) this.splice(header.start, limit, '');
      else this.splice(line.start, line.end, '');
    }
    return doomed.length > 0;
  }

  /** Renames every section of this name, or removes them when `to` is undefined. Tells whether there were any. */
  renameSection(from: string, to: string | undefined): boolean {
    const doomed = this.sectionsNamed(from);
    for (const { start, end, limit } of doomed.toReversed()) {
      if (to === undefined) this.splice(start, limit, '');
      else this.splice(start, end, formatHeader(to));
    }
    return doomed.length > 0;
  }

  removeSection(name: string): boolean {
    return this.renameSection(name, undefined);
  }

  /** Puts a copy after each section of this name. */
  copySection(from: string, to: string): void {
    const { text } = this.read();
    for (const { end, limit } of this.sectionsNamed(from).toReversed()) {
      this.splice(limit, limit, formatHeader(to) + text.slice(end, limit));
    }
  }

  /** `limit` is where the section's last line ends. */
  private sectionsNamed(name: string): (ConfigSection & { limit: number })[] {
    const { text, sections } = this.read();
    return sections.flatMap((header, i) =>
      header.name === name ? { ...header, limit: sections[i + 1]?.start ?? text.length } : [],
    );
  }

  private read(): ConfigText & { text: string } {
    const text = this.volume.findText(this.path) ?? '';
    return { text, ...parseConfig(text, this.path) };
  }

  private splice(start: number, end: number, replacement: string): void {
    const text = this.volume.findText(this.path) ?? '';
    const lineBreak = start > 0 && text[start - 1] !== '\n' ? '\n' : '';
    this.volume.writeFile(this.path, text.slice(0, start) + lineBreak + replacement + text.slice(end));
  }
}
