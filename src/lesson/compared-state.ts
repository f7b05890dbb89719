// Tells how alike two states of a step are. Ids, dates and commit messages are left out, since they differ for everyone.

import type { Outcome } from '../playground/playground.ts';
import type { Block } from './lesson.ts';
import { shownLines } from './matching.ts';
import type { TypedLine } from './output-checks.ts';
import type { ShellPlace } from './runner.ts';
import type { Position, Probed, Tutor } from './tutor.ts';

const inMercurial = (command: string): string => `[ ! -d .hg ] || ${command}`;

/** Each is probed only when those before it agree, so the cheap and telling ones come first. */
const ASPECTS = {
  /** Which files are changed, staged and committed, whatever is in them. */
  outline: [
    ['git status --porcelain --branch'],
    ['git log -30 --format=- --name-status', 'git log --walk-reflogs --format=- refs/stash --'],
    [inMercurial("hg log -l 30 -G -T '{rev} {phase} {files}'"), inMercurial('hg status')],
  ],
  content: [
    [
      'git log -30 --format=%T',
      'git log --walk-reflogs --format=%T refs/stash --',
      "git for-each-ref --format='%(refname) %(tree)'",
      'git ls-files --stage',
      // The plan of a rebase that has stopped. For what went wrong, squash and fixup are the same.
      String.raw`cat .git/rebase-merge/done .git/rebase-merge/git-rebase-todo 2>/dev/null | sed -E -n 's/^(s|f|squash|fixup) /fold /; s/^p /pick /; s/^([a-z]+) [0-9a-f]+/\1/p'`,
    ],
    [
      String.raw`find ~ /dev/shm \( -name '*.git' -o -name .hg -o -name .gitconfig -o -name __pycache__ -o -name '*.err' \) -prune -o -type f -exec sha1sum {} + | sort`,
    ],
  ],
  /** The kind of command that last made or moved a commit: a reset and a rebase can end alike. */
  cause: [
    [
      String.raw`git reflog -20 --format=%gs | sed -E -n '/^checkout|moving to HEAD$/d; s/^pull.*\)/rebase/; s/^pull/merge/; s/^(commit \(amend\)|[a-z-]+).*/\1/p' | head -n 1`,
    ],
  ],
} as const;

export type Aspect = keyof typeof ASPECTS;

export function withoutIds(outcomes: readonly Outcome[]): string {
  return JSON.stringify(outcomes.map(shownLines)).replace(/\b[0-9a-f]{7,40}\b/g, 'ID');
}

/** A state on the way along a block, and the line that led to it. */
export interface Waypoint<Files, Memory extends ShellPlace> {
  readonly state: ComparedState<Files, Memory>;
  readonly line: TypedLine;
}

/** A state within a step, to be compared with others. What is learned about it is kept. */
export class ComparedState<Files, Memory extends ShellPlace> {
  private readonly probed = new Map<readonly string[], Promise<string>>();
  private checked: Promise<Probed> | undefined;

  /** `known` spares it running the checks' commands. */
  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    readonly position: Position<Files, Memory>,
    known?: Probed,
  ) {
    this.checked = known && Promise.resolve(known);
  }

  probeChecks(): Promise<Probed> {
    this.checked ??= this.tutor.probeChecks(this.position);
    return this.checked;
  }

  /** Whether the checks of the state pass; those of output are left aside. */
  async passes(): Promise<boolean> {
    const results = await this.tutor.evaluate(this.position, await this.probeChecks());
    return results.every(({ check, passed }) => passed || check.kind === 'output');
  }

  /** Where the learner would be after each command of the block. */
  async walk({ exchanges }: Block): Promise<Waypoint<Files, Memory>[]> {
    const trail: Waypoint<Files, Memory>[] = [];
    for (const { command } of exchanges) {
      const { position, line } = await this.tutor.type(trail.at(-1)?.state.position ?? this.position, command);
      trail.push({ state: new ComparedState(this.tutor, position), line });
    }
    return trail;
  }

  /** Whether the step's checks see the same in both, and the aspects agree too. */
  async resembles(other: ComparedState<Files, Memory>, ...aspects: Aspect[]): Promise<boolean> {
    if ((await this.seenByChecks()) !== (await other.seenByChecks())) return false;
    if (this.position.world.files === other.position.world.files) return true;
    for (const commands of aspects.flatMap((aspect): readonly (readonly string[])[] => ASPECTS[aspect])) {
      if ((await this.probe(commands)) !== (await other.probe(commands))) return false;
    }
    return true;
  }

  private async seenByChecks(): Promise<string> {
    return withoutIds((await this.probeChecks()).flat());
  }

  private probe(commands: readonly string[]): Promise<string> {
    const probed = this.probed.get(commands) ?? this.tutor.probe(this.position, commands).then(JSON.stringify);
    this.probed.set(commands, probed);
    return probed;
  }
}
