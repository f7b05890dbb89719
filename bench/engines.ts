// Runs in a page: both engines on the same repository, in memory, with no saving and no terminal.
import { createGit, MemoryFileSystem } from 'just-git';
import type { Volume } from '../src/fs/volume.ts';
import { Playground } from '../src/playground/playground.ts';
import { ENGINE_WORKLOADS, medianTotal, sample } from './workloads.ts';

export interface EngineTimes {
  readonly name: string;
  readonly ours: number;
  readonly justGit: number;
}

const FOLDER = '/tmp/work';

function timing(run: (line: string) => Promise<{ exitCode: number }>): (line: string) => Promise<number> {
  return async (line) => {
    const start = performance.now();
    const result = await run(line);
    if (result.exitCode) throw new Error(`${line}: ${JSON.stringify(result)}`);
    return performance.now() - start;
  };
}

async function copyFolder(volume: Volume, fs: MemoryFileSystem, folder: string): Promise<void> {
  await fs.mkdir(folder, { recursive: true });
  for (const path of volume.list(folder).map((name) => `${folder}/${name}`)) {
    await (volume.isDirectory(path) ? copyFolder(volume, fs, path) : fs.writeFile(path, volume.readFile(path).slice()));
  }
}

async function compareEngines(): Promise<EngineTimes[]> {
  const results: EngineTimes[] = [];
  for (const workload of ENGINE_WORKLOADS) {
    const playground = new Playground();
    await playground.run(`mkdir ${FOLDER}; cd ${FOLDER}; ${workload.setup}`);
    const fs = new MemoryFileSystem();
    await copyFolder(playground.volume, fs, FOLDER);
    const git = createGit({ fs, cwd: FOLDER, identity: { name: 'Learner', email: 'learner@example.com' } });
    const runJustGit = async (line: string): Promise<{ exitCode: number }> => {
      const [, text, name] = /^echo (.*) >> (.*)$/.exec(line) ?? [];
      if (!name) return git.exec(line);
      await fs.writeFile(`${FOLDER}/${name}`, `${await fs.readFile(`${FOLDER}/${name}`)}${text}\n`);
      return { exitCode: 0 };
    };
    const justGit = medianTotal(await sample(workload, timing(runJustGit)));
    const ours = medianTotal(
      await sample(
        workload,
        timing((line) => playground.run(line)),
      ),
    );
    results.push({ name: workload.name, ours, justGit });
  }
  return results;
}

Object.assign(globalThis, { compareEngines });
