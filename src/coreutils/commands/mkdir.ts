import { parseMode } from '../files/mode.ts';
import { curlyQuoted, quoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Make folders',
  usage: '[OPTION]... DIRECTORY...',
  options: {
    mode: ['-m, --mode <mode>', 'give the folder these permissions, as chmod does'],
    parents: ['-p, --parents', 'make missing parents too, and accept a folder that exists'],
    verbose: ['-v, --verbose', 'name each folder made'],
  },
  lacking: '-Z --context',
  async run(tool) {
    const { volume, options, process } = tool;
    const names = tool.expectOperands(1);
    const usualMode = 0o777 & ~process.umask;
    const modeText = options.value('mode');
    const mode = modeText === undefined ? usualMode : parseMode(modeText, process.umask)?.(0o777, true);
    if (mode === undefined) throw tool.failure(`invalid mode ${curlyQuoted(modeText ?? '')}`);

    const make = (name: string, isParent: boolean): boolean =>
      tool.succeeds(`cannot create directory ${curlyQuoted(name)}`, () => {
        const path = tool.path(name);
        if (options.has('parents') && volume.isDirectory(path)) return;
        // A file where a parent should be is "Not a directory", which is what listing it says.
        if (isParent && volume.isFile(path)) volume.list(path);
        volume.makeDirectory(path, isParent ? usualMode : mode);
        if (options.has('verbose')) tool.print(`${process.name}: created directory ${quoted(name)}\n`);
      });

    for (const name of names) {
      const slashes = options.has('parents') ? [...name.matchAll(/(?<=[^/])\/+(?=[^/])/g)] : [];
      if (slashes.every(({ index }) => make(name.slice(0, index), true))) make(name, false);
      await process.yieldTurn();
    }
  },
});
