import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const mark = (name: string): Decoration => Decoration.mark({ class: name });

function highlight(matcher: MatchDecorator): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update: ViewUpdate): void {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

export function dimComments(): Extension {
  return highlight(new MatchDecorator({ regexp: /^#.*/g, decoration: mark('comment') }));
}

/** The commands of a rebase plan, by what becomes of the commit. */
const PLAN_COMMANDS: Readonly<Record<string, RegExp>> = {
  keeps: /^(?:p|pick)$/,
  stops: /^(?:r|reword|e|edit|b|break)$/,
  folds: /^(?:s|squash|f|fixup)$/,
  drops: /^(?:d|drop)$/,
  steers: /^(?:x|exec|l|label|t|reset|m|merge|u|update-ref|noop)$/,
};

/** A word that git will not know is underlined, before it can stop the rebase. */
export function highlightPlan(): Extension {
  return highlight(
    new MatchDecorator({
      regexp: /^([ \t]*[^\s#]\S*)((?: -[cC])? +[0-9a-f]{4,}\b)?(.*)/g,
      decorate(add, from, to, [, command = '', id = '', rest]): void {
        const effect = Object.entries(PLAN_COMMANDS).find(([, names]) => names.test(command.trim()))?.[0];
        const idStart = from + command.length;
        add(from, idStart, mark(`plan-${effect ?? 'unknown'}`));
        if (id) add(idStart, idStart + id.length, mark('plan-id'));
        if (rest && effect === 'drops') add(idStart + id.length, to, mark('plan-dropped'));
      },
    }),
  );
}
