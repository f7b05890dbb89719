import { createContext, type VNode } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';

/** The terminal, as lesson text sees it. */
export interface Prompt {
  offer(command: string): void;
  splitCommands(script: string): Promise<string[]>;
}

export const PromptContext = createContext<Prompt | undefined>(undefined);

export function CommandButton({ command }: { readonly command: string }): VNode {
  const prompt = useContext(PromptContext);
  return (
    <button type="button" class="command" title="Put on the prompt" onClick={() => prompt?.offer(command)}>
      <code>{command}</code>
    </button>
  );
}

export function CommandList({ commands }: { readonly commands: readonly string[] }): VNode {
  return (
    <div class="commands">
      {commands.map((command, index) => (
        <CommandButton key={index} command={command} />
      ))}
    </div>
  );
}

/** A fenced `sh` block, with a button for each command. Only the shell knows where a command of several lines ends. */
export function ScriptBlock({ script }: { readonly script: string }): VNode {
  const prompt = useContext(PromptContext);
  const [split, setSplit] = useState<{ script: string; commands: string[] }>();
  useEffect(() => {
    // Without a worker the block stays one button, which works as well.
    prompt?.splitCommands(script).then(
      (commands) => setSplit({ script, commands }),
      () => {},
    );
  }, [prompt, script]);
  return <CommandList commands={split?.script === script ? split.commands : [script]} />;
}
