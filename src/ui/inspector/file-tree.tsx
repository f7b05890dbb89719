import type { VNode } from 'preact';
import { basename, joinPath } from '../../fs/path.ts';
import type { Inspection, TreeItem } from '../../session/protocol.ts';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { visible } from '../terminal/visible.ts';
import { describeState } from '../viewer/versions.ts';
import { editCommand } from './edit-command.ts';

interface FileTreeProps {
  readonly inspection: Inspection;
  readonly canEdit: boolean;
  readonly onRun: (command: string) => void;
  readonly onDownload: () => void;
}

/** By the path of their folder with its final slash, folders first. */
function groupByFolder(items: readonly TreeItem[]): Map<string, TreeItem[]> {
  const folders = new Map<string, TreeItem[]>();
  for (const item of items.toSorted((a, b) => Number(b.kind === 'directory') - Number(a.kind === 'directory'))) {
    const folder = item.path.slice(0, item.path.lastIndexOf('/') + 1);
    folders.set(folder, [...(folders.get(folder) ?? []), item]);
  }
  return folders;
}

/** A file opens through the `edit` command, so that the change is checked, saved and undone like any other. */
export function FileTree({ inspection: { tree, files }, canEdit, onRun, onDownload }: FileTreeProps): VNode {
  const folders = groupByFolder(tree.items);
  const states = new Map(files?.rows.map((row) => [row.path, describeState(row)]));

  function renderItem({ path, kind }: TreeItem): VNode {
    const name = <bdi>{visible(basename(path))}</bdi>;
    if (kind === 'directory') {
      return (
        <details open>
          <summary>{name}/</summary>
          {renderFolder(`${path}/`)}
        </details>
      );
    }
    const edit = (): void => onRun(editCommand(tree.cwd, joinPath(tree.root, path)));
    return (
      <button type="button" title="Open in the editor" aria-disabled={!canEdit} onClick={edit}>
        <Icon name="file" />
        {name} <span class="file-state">{states.get(path)}</span>
      </button>
    );
  }

  const renderFolder = (folder: string): VNode => (
    <ul>
      {folders.get(folder)?.map((item) => (
        <li key={item.path}>{renderItem(item)}</li>
      ))}
    </ul>
  );

  return (
    <ScrollRegion class="inspector-scroll file-tree" label="Files">
      <div class="tree-heading">
        <bdi>{visible(tree.root)}</bdi>
        <button type="button" class="tool" title="This folder with its history, for real git" onClick={onDownload}>
          <Icon name="download" />
          Download as zip
        </button>
      </div>
      {tree.items.length > 0 ? (
        renderFolder('')
      ) : (
        <p class="empty">
          No files yet. <code>edit notes.txt</code> makes one.
        </p>
      )}
      {tree.truncated && <p class="caption">Some files are left out. ls lists them all.</p>}
    </ScrollRegion>
  );
}
