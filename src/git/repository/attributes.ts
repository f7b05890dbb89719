import { joinPath } from '../../fs/path.ts';
import { decode } from '../../text/bytes.ts';
import { foldersAbove } from '../store/index/index.ts';
import { userFilePath } from './ignore.ts';
import { compilePathPattern, type PathPattern } from './path-pattern.ts';
import type { Repository } from './repository.ts';

/** Set, unset (`-name`) or given a value; an attribute that is absent is unspecified. */
export type Attributes = ReadonlyMap<string, string | boolean>;

interface AttributeRule {
  readonly matches: PathPattern;
  readonly settings: readonly string[];
}

// Keyed by bytes that never change, so an entry cannot go stale.
const parsedFiles = new WeakMap<Uint8Array, readonly AttributeRule[]>();

function parseRules(text: string): AttributeRule[] {
  return text.split('\n').flatMap((line) => {
    const [pattern = '', ...words] = line.trim().split(/\s+/);
    const settings = words.flatMap((word) => (word === 'binary' ? [word, '-diff', '-merge', '-text'] : word));
    return /^([#!]|$)/.test(pattern) ? [] : { matches: compilePathPattern(pattern, ''), settings };
  });
}

function rulesIn(repo: Repository, path: string): readonly AttributeRule[] {
  const file = repo.volume.find(path);
  if (file?.kind !== 'file') return [];
  const rules = parsedFiles.get(file.data) ?? parseRules(decode(file.data));
  parsedFiles.set(file.data, rules);
  return rules;
}

/** What the work tree's `.gitattributes` files, `info/attributes` and the user's own file say about a path. */
export function attributesOf(repo: Repository, path: string): Attributes {
  const attributes = new Map<string, string | boolean>();
  const apply = (file: string, base: string): void => {
    for (const { matches, settings } of rulesIn(repo, joinPath(repo.workTree ?? repo.gitDir, file))) {
      for (const setting of matches(path.slice(base.length), false) ? settings : []) {
        const [, sign, name = '', value] = /^([-!]?)([^=]*)(?:=(.*))?$/s.exec(setting) ?? [];
        if (sign === '!') attributes.delete(name);
        else attributes.set(name, value ?? sign === '');
      }
    }
  };
  apply(userFilePath(repo, 'core.attributesFile', 'attributes'), '');
  for (const base of ['', ...foldersAbove(path).map((folder) => `${folder}/`)]) apply(`${base}.gitattributes`, base);
  apply(`${repo.commonDir}/info/attributes`, '');
  return attributes;
}
