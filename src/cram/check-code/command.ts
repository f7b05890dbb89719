import type { Tool } from '../../coreutils/tool.ts';
import { defineUtility } from '../../coreutils/utility.ts';
import { splitLines } from '../../text/lines.ts';
import { decodeTest, spellOutHelp } from '../suite.ts';
import type { Finding } from './finding.ts';
import { checkFile } from './languages.ts';

const DEFAULT_PER_FILE = 15;

const OPTIONS = {
  warnings: ['-w, --warnings', 'also report what is only doubtful'],
  'per-file': ['-p, --per-file <n>', `report this many problems a file; ${DEFAULT_PER_FILE} by default, 0 for all`],
  nolineno: ['--nolineno', 'print 0 for every line number, so that a report survives edits'],
} as const;
type Linter = Tool<keyof typeof OPTIONS>;

function readLimit(tool: Linter): number {
  const limit = tool.options.value('per-file') ?? String(DEFAULT_PER_FILE);
  if (!/^\d+$/.test(limit)) throw tool.misuse(`--per-file takes a whole number, not '${limit}'`);
  return Number(limit) || Number.POSITIVE_INFINITY;
}

/** Each rule counts once a line. */
function findProblems(tool: Linter, name: string): Finding[] {
  const node = tool.volume.find(tool.path(name));
  if (node?.kind !== 'file') {
    tool.complain(`skipping ${name}: ${node ? 'it is a folder' : 'no such file'}`);
    return [];
  }
  const findings = checkFile(name, decodeTest(node.data));
  if (!findings) tool.warn(`skipping ${name}: it is not a .t test, a shell script or Python`);
  const wanted = (findings ?? []).filter(({ rule }) => !rule.warning || tool.options.has('warnings'));
  return [...new Map(wanted.map((finding) => [`${finding.line} ${finding.rule.message}`, finding])).values()];
}

function report(tool: Linter, name: string, findings: readonly Finding[], limit: number): void {
  findings.slice(0, limit).forEach(({ line, source, rule }, i) => {
    if (line !== findings[i - 1]?.line)
      tool.print(`${name}:${tool.options.has('nolineno') ? 0 : line}:\n > ${source}\n`);
    tool.print(` ${rule.warning ? 'warning: ' : ''}${rule.message}\n`);
  });
  if (findings.length > limit) tool.print(' (too many errors, giving up)\n');
}

export default defineUtility({
  summary: 'Find unportable shell and untidy Python in tests and scripts',
  usage: '[OPTION]... FILE...',
  details: "It reads .t tests, shell scripts and Python. With '-' alone, the names come from standard input.",
  options: OPTIONS,
  lacking: '-b --blame --debug',
  prepare: spellOutHelp,
  troubleCode: 2,
  async run(tool) {
    const limit = readLimit(tool);
    if (!tool.operands.length) throw tool.misuse('name a file to check');
    const names = tool.operands.join() === '-' ? splitLines(await tool.process.stdin.readText()) : tool.operands;
    let found = false;
    for (const name of names) {
      await tool.process.yieldTurn();
      const findings = findProblems(tool, name);
      report(tool, name, findings, limit);
      found ||= findings.length > 0;
    }
    return found ? 1 : tool.exitCode;
  },
});
