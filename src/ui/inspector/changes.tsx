import type { VNode } from 'preact';
import type { FilePlace, FileRow, Inspection } from '../../session/protocol.ts';
import { ScrollRegion } from '../scroll-region.tsx';
import { visible } from '../terminal/visible.ts';
import { describeState, PLACE_NAMES, placesOf, versionLetter } from '../viewer/versions.ts';
import type { OpenViewer } from '../viewer/viewer.tsx';

function Version({ row, place }: { readonly row: FileRow; readonly place: FilePlace }): VNode {
  const letter = versionLetter(row, place);
  if (row.conflicted && place === 'index') return <span class="unmerged">unmerged</span>;
  if (!letter) {
    return (
      <span class="absent" role="img" aria-label="absent">
        –
      </span>
    );
  }
  return <span class={`version ${row[place] === row.head ? 'committed' : `version-${letter}`}`}>{letter}</span>;
}

interface ChangesProps {
  readonly files: Inspection['files'];
  readonly inMercurial: boolean;
  readonly onView: OpenViewer;
}

function ChangesTable({ files, inMercurial, onView }: ChangesProps): VNode {
  if (inMercurial)
    return (
      <p class="empty">
        Mercurial has no index. <code>hg status</code> and <code>hg diff</code> show what has changed.
      </p>
    );
  if (!files)
    return <p class="empty">This folder is not in a git repository, so git keeps no versions of its files.</p>;
  if (files.rows.length === 0) return <p class="empty">No files yet. Each one that you make gets a row here.</p>;
  const places = placesOf(files.hasStash);
  return (
    <>
      <table class="changes">
        <thead>
          <tr>
            <th scope="col">File</th>
            {places.map((place) => (
              <th key={place} scope="col">
                {PLACE_NAMES[place]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {files.rows.map((row) => (
            <tr key={row.path}>
              <th scope="row">
                <button type="button" onClick={(event) => onView({ kind: 'file', row, places }, event)}>
                  <bdi>{visible(row.path)}</bdi>
                </button>{' '}
                <span class="file-state">{describeState(row)}</span>
              </th>
              {places.map((place) => (
                <td key={place}>
                  <Version row={row} place={place} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="caption">
        In each row, the same letter means the same version. Choose a file to compare them.
        {files.hasStash && ' The stash is the newest one.'}
        {files.truncated && ' Some files are left out.'}
      </p>
    </>
  );
}

/** Each file across the places where git keeps it. */
export function Changes(props: ChangesProps): VNode {
  return (
    <ScrollRegion class="inspector-scroll" label="Changes">
      <ChangesTable {...props} />
    </ScrollRegion>
  );
}
