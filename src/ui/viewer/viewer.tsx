import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FilePlace, FileRow, GraphCommit } from '../../session/protocol.ts';
import { describeError, type TerminalSession } from '../connection/terminal-session.ts';
import { ScrollRegion } from '../scroll-region.tsx';
import styles from '../styles/viewer.css?inline';
import { visible } from '../terminal/visible.ts';
import { loadCommitDiff } from './commit-diff.tsx';
import { loadFileVersions } from './file-versions.tsx';

export type Viewed =
  | { readonly kind: 'commit'; readonly commit: GraphCommit }
  | { readonly kind: 'file'; readonly row: FileRow; readonly places: readonly FilePlace[] };

export type OpenViewer = (viewed: Viewed, event: UIEvent) => void;

export interface ViewerProps {
  readonly session: TerminalSession;
  readonly viewed: Viewed;
  readonly onClose: () => void;
}

function headingOf(viewed: Viewed): { title: string; name: string; explanation: string } {
  if (viewed.kind === 'file') {
    const explanation = 'Its version in each place. Lines that HEAD lacks are marked +, and lines that are gone −.';
    return { title: 'File', name: visible(viewed.row.path), explanation };
  }
  const name = viewed.commit.id.slice(0, 7);
  if (viewed.commit.kind === 'stash') return { title: 'Stash', name, explanation: 'The changes that it put aside.' };
  const isGit = viewed.commit.revision === undefined;
  const explanation =
    viewed.commit.unreachable && isGit
      ? `No branch or tag leads here any more. git branch rescue ${name} would keep it.`
      : `What it changed, against its ${viewed.commit.parents.length > 1 ? 'first ' : ''}parent.`;
  return { title: isGit ? 'Commit' : 'Changeset', name, explanation };
}

/** Shows a commit or a file in the terminal's place; give each a viewer of its own. */
export function Viewer({ session, viewed, onClose }: ViewerProps): VNode {
  const pane = useRef<HTMLElement>(null);
  const [content, setContent] = useState<VNode>();
  const { title, name, explanation } = headingOf(viewed);
  useLayoutEffect(() => {
    pane.current?.querySelector<HTMLElement>('.viewed')?.focus({ preventScroll: true });
    const loading =
      viewed.kind === 'commit'
        ? loadCommitDiff(session, viewed.commit.id)
        : loadFileVersions(session, viewed.row, viewed.places);
    loading.then(setContent, (error) => setContent(<p>That could not be read: {describeError(error)}</p>));
  }, []);
  return (
    <section
      class="cover"
      ref={pane}
      role="dialog"
      aria-label={`${title} ${name}`}
      tabIndex={-1}
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <style>{styles}</style>
      <div class="cover-heading">
        <div>
          <h2>
            {title} <bdi>{name}</bdi>
          </h2>
          <p>{explanation}</p>
        </div>
        <button type="button" class="button" onClick={onClose} aria-keyshortcuts="Escape">
          Close{' '}
          <span class="shortcut" aria-hidden="true">
            Esc
          </span>
        </button>
      </div>
      <ScrollRegion class="viewed" label={viewed.kind === 'file' ? 'Versions' : 'Diff'}>
        {content}
      </ScrollRegion>
    </section>
  );
}
