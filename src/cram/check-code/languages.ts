import { splitLines } from '../../text/lines.ts';
import { parseTest, type TestCommand } from '../parse.ts';
import { type Finding, type Fragment, TAB_INDENT, toFindings } from './finding.ts';
import { checkPython } from './python.ts';
import { shellBreaches } from './shell.ts';
import { type HereDocument, maskShell } from './shell-mask.ts';

type Language = 'shell' | 'python';

const UNCHECKED_DELIMITER = 'NO_CHECK_EOF';
/** Scripts that write scripts that write scripts are not followed for ever. */
const MAX_NESTING = 4;

/** An interpreter with no script to run, which therefore reads its here-document as one. */
const READS_SCRIPT = /(?:\b(python[\d.]*|PYTHON)\}?"?|(?<![\w.-])(?:ba|da)?sh)(?: +-[a-bd-ln-zA-Z]*)* *[<>]/;

function languageOf(name: string, firstLine: string): Language | undefined {
  if (/\.py$/i.test(name) || /^#!.*python/i.test(firstLine)) return 'python';
  return /\.(ba)?sh$/i.test(name) || /^#!.*\b(ba|da|k)?sh\b/.test(firstLine) ? 'shell' : undefined;
}

function checkDocument(outer: Fragment, document: HereDocument, nesting: number): Finding[] {
  const { header, delimiter, expands, start, end } = document;
  if (delimiter.endsWith(UNCHECKED_DELIMITER) || nesting >= MAX_NESTING) return [];
  const written = outer.code.slice(start, end);
  const code = expands ? written.map((line) => line.replace(/\\([\\$`])/g, '$1')) : written;
  const reader = READS_SCRIPT.exec(header);
  const target = /(?<!\d)> *["']?([^\s"'<>;|&]+)/.exec(header)?.[1] ?? '';
  const language = reader ? (reader[1] ? 'python' : 'shell') : languageOf(target, code[0] ?? '');
  const line = outer.line + start;
  if (language === 'python') return checkPython({ line, code, shown: written });
  return language ? checkShell({ line, code, shown: outer.shown.slice(start, end) }, nesting + 1) : [];
}

function checkShell(fragment: Fragment, nesting = 0): Finding[] {
  const { masked, documents } = maskShell(fragment.code);
  return [
    ...toFindings(fragment, shellBreaches(fragment.code.join('\n'), masked)),
    ...documents.flatMap((document) => checkDocument(fragment, document, nesting)),
  ];
}

function checkTest(text: string): Finding[] {
  const { commands } = parseTest(text, 2, { inlinePython: true });
  const tabs = splitLines(text).flatMap((source, i) =>
    /^ ?\t/.test(source) ? { line: i + 1, source, rule: TAB_INDENT } : [],
  );
  const check = ({ line, command, source, python }: TestCommand): Finding[] => {
    const code = command.split('\n');
    return python ? checkPython({ line, code, shown: code }) : checkShell({ line, code, shown: source });
  };
  return [...tabs, ...commands.flatMap(check)];
}

/** What is wrong with a file, in the order of its lines; undefined if it is in no language that has rules. */
export function checkFile(name: string, text: string): Finding[] | undefined {
  const code = splitLines(text);
  const language = languageOf(name, code[0] ?? '');
  const check = language && { python: checkPython, shell: checkShell }[language];
  const findings = /\.t$/i.test(name) ? checkTest(text) : check?.({ line: 1, code, shown: code });
  return findings?.sort((a, b) => a.line - b.line);
}
