import { type Dirent, lstatSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MAX_FILE_BYTES, type Volume } from '../fs/volume.ts';
import { playgroundPath, playgroundSpelling } from './playground-paths.ts';

const MAX_MIRRORED_FILES = 10_000;
const MAX_MIRRORED_BYTES = 64 * 2 ** 20;
const NEVER_MIRRORED = new Set(['node_modules', '.git', '.hg']);

function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Copies real files into a volume, at the same paths, so that tests find themselves and their fixtures. */
export class Mirror {
  /** Whether something was left out for the sake of the limits. */
  incomplete = false;
  private files = 0;
  private bytes = 0;
  /** The real path of each copied file. */
  readonly copied = new Set<string>();

  constructor(private readonly volume: Volume) {}

  copyFile(path: string, data: Uint8Array, mode = 0o644): void {
    this.volume.makeDirectories(playgroundPath(dirname(path)));
    this.volume.writeFile(playgroundPath(path), data, mode & 0o777);
    this.copied.add(path);
  }

  /** Nearest files first, since a test's folder may be as wide as a home folder. */
  copyFolder(top: string): void {
    const folders = [top];
    for (const folder of folders) {
      this.volume.makeDirectories(playgroundPath(folder));
      for (const entry of listFolder(folder)) {
        const path = join(folder, entry.name);
        if (++this.files > MAX_MIRRORED_FILES) {
          this.incomplete = true;
          return;
        }
        if (entry.isDirectory() && !NEVER_MIRRORED.has(entry.name)) folders.push(path);
        else if (!this.volume.findLink(playgroundPath(path))) this.copyEntry(path);
      }
    }
  }

  /** Makes the real file what its copy now is, or removes it if that is gone. */
  writeBack(path: string, before: Volume): void {
    const [old, now] = [before, this.volume].map((volume) => volume.find(playgroundPath(path)));
    if (old === now) return;
    if (now?.kind === 'file') writeFileSync(path, now.data);
    else if (!now) rmSync(path, { force: true });
  }

  private copyEntry(path: string): void {
    try {
      const stats = lstatSync(path);
      if (stats.isSymbolicLink())
        this.volume.symlink(playgroundSpelling(readlinkSync(path), dirname(path)), playgroundPath(path));
      if (!stats.isFile()) return;
      if (stats.size > MAX_FILE_BYTES || this.bytes + stats.size > MAX_MIRRORED_BYTES) this.incomplete = true;
      else {
        this.bytes += stats.size;
        this.copyFile(path, new Uint8Array(readFileSync(path)), stats.mode);
      }
    } catch {
      this.incomplete = true;
    }
  }
}
