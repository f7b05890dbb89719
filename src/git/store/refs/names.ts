/** The rules of `git check-ref-format`, allowing a name of one level. */
export function isValidRefName(name: string): boolean {
  if (name === '@' || /[\0- \x7f~^:?*[\\]|\.\.|@\{|\.$/.test(name)) return false;
  return name.split('/').every((part) => part !== '' && !part.startsWith('.') && !part.endsWith('.lock'));
}

export function isValidBranchName(name: string): boolean {
  return name !== 'HEAD' && !name.startsWith('-') && isValidRefName(branchRef(name));
}

export function branchRef(name: string): string {
  return `refs/heads/${name}`;
}

/** Drops `refs/heads/`, `refs/tags/` or `refs/remotes/`, without a thought for ambiguity. */
export function prettyRefName(ref: string): string {
  return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}

/** What a short name may stand for, in the order git tries them. */
export function refCandidates(name: string): string[] {
  return [
    name,
    `refs/${name}`,
    `refs/tags/${name}`,
    branchRef(name),
    `refs/remotes/${name}`,
    `refs/remotes/${name}/HEAD`,
  ];
}
