import type { VNode } from 'preact';
import type { Inspection } from '../../session/protocol.ts';

export type InspectorTab = 'graph' | 'changes' | 'files';

export interface PaneTab<Id> {
  readonly id: Id;
  readonly name: string;
  readonly count?: string | number;
}

export function inspectorTabs(inspection: Inspection | undefined): PaneTab<InspectorTab>[] {
  const changed = inspection?.files?.rows.filter((row) => row.work !== row.index || row.index !== row.head).length;
  return [
    { id: 'graph', name: 'Graph' },
    { id: 'changes', name: 'Changes', count: changed || undefined },
    { id: 'files', name: 'Files' },
  ];
}

interface PaneTabsProps<Id> {
  readonly tabs: readonly PaneTab<Id>[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
}

export function PaneTabs<Id extends string>({ tabs, selected, onSelect }: PaneTabsProps<Id>): VNode {
  return (
    <div class="pane-tabs">
      {tabs.map(({ id, name, count }) => (
        <button key={id} type="button" aria-pressed={id === selected} onClick={() => onSelect(id)}>
          {name} {count && <span>{count}</span>}
        </button>
      ))}
    </div>
  );
}
