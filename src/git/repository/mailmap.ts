import { joinPath } from '../../fs/path.ts';
import type { Signature } from '../store/objects/format.ts';
import type { Repository } from './repository.ts';

type Correction = Partial<Pick<Signature, 'name' | 'email'>>;

const keyOf = (email: string, name = ''): string => `${email}>${name}`.toLowerCase();

/** The proper names and addresses that `.mailmap` and `mailmap.file` give for those in commits. */
export class Mailmap {
  private readonly corrections = new Map<string, Correction>();

  constructor({ volume, config, workTree, gitDir }: Repository) {
    const configured = config.getPath('mailmap.file');
    for (const file of [workTree && '.mailmap', configured]) {
      const text = file && volume.findText(joinPath(workTree ?? gitDir, file));
      for (const line of text ? text.split('\n') : []) this.add(line);
    }
  }

  correct(person: Signature): Signature {
    const { corrections } = this;
    if (corrections.size === 0) return person;
    return {
      ...person,
      ...(corrections.get(keyOf(person.email, person.name)) ?? corrections.get(keyOf(person.email))),
    };
  }

  /** `Proper Name <proper@email> Old Name <old@email>`, with any of the first three left out. */
  private add(line: string): void {
    const [, properName = '', first, oldName, second] = /^(?!#)([^<]*)<([^>]+)>(?:([^<]*)<([^>]*)>)?/.exec(line) ?? [];
    if (first === undefined) return;
    const key = keyOf(second ?? first, oldName?.trim());
    const name = properName.trim();
    const correction = { ...(name && { name }), ...(second !== undefined && { email: first }) };
    this.corrections.set(key, { ...this.corrections.get(key), ...correction });
  }
}
