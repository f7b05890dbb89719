import { fatal } from '../../store/failure.ts';
import { isValidRefName } from '../../store/refs/names.ts';

/** `[+]source[:destination]`, or `^source` to leave refs out. */
export interface Refspec {
  readonly source: string;
  readonly destination: string | undefined;
  readonly force: boolean;
  readonly negative: boolean;
  /** Whether it holds a `*`. */
  readonly pattern: boolean;
}

const isValidSide = (side: string): boolean => isValidRefName(side.replace('*', 'x'));

function isValid({ source, destination, negative, pattern }: Refspec, direction: 'fetch' | 'push'): boolean {
  if (negative) return destination === undefined && isValidSide(source);
  if (destination && (destination.includes('*') !== pattern || !isValidSide(destination))) return false;
  if (direction === 'fetch') return source === '' || (isValidSide(source) && (!pattern || Boolean(destination)));
  // What is pushed can be any revision, as long as it has a destination.
  if (destination === '') return source === '';
  return (destination !== undefined && !pattern) || isValidSide(source);
}

export function parseRefspec(text: string, direction: 'fetch' | 'push'): Refspec {
  const body = text.replace(/^[+^]/, '');
  const colon = body.lastIndexOf(':');
  const source = colon < 0 ? body : body.slice(0, colon);
  const refspec = {
    source: source === '@' ? 'HEAD' : source,
    destination: colon < 0 ? undefined : body.slice(colon + 1),
    force: text.startsWith('+'),
    negative: text.startsWith('^'),
    pattern: source.includes('*'),
  };
  if (!isValid(refspec, direction)) throw fatal(`invalid refspec '${text}'`);
  return refspec;
}

/** `to` with its `*` standing for what the `*` of `from` matches in `ref`; undefined when `ref` does not match. */
export function translateRef(ref: string, from: string, to: string): string | undefined {
  const [start = '', end] = from.split('*');
  if (end === undefined) return ref === from ? to : undefined;
  if (ref.length < start.length + end.length || !ref.startsWith(start) || !ref.endsWith(end)) return undefined;
  return to.replace('*', () => ref.slice(start.length, ref.length - end.length));
}

export function isExcluded(refspecs: readonly Refspec[], ref: string): boolean {
  return refspecs.some(({ negative, source }) => negative && translateRef(ref, source, '') !== undefined);
}

/** Where the first refspec that covers this source puts it. */
export function destinationOf(refspecs: readonly Refspec[], ref: string): string | undefined {
  if (isExcluded(refspecs, ref)) return undefined;
  return refspecs.flatMap(
    ({ source, destination }) => (destination && translateRef(ref, source, destination)) || [],
  )[0];
}

/** The sources that the refspecs put at this destination. */
export function sourcesOf(refspecs: readonly Refspec[], ref: string): string[] {
  return refspecs
    .flatMap(({ source, destination }) => (destination && translateRef(ref, destination, source)) || [])
    .filter((source) => !isExcluded(refspecs, source));
}
