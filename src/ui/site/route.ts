import { toLessonId } from '../../lesson/course.ts';

export interface WorkshopRoute {
  readonly page: 'host' | 'join';
  /** What follows the page's name. */
  readonly rest: string;
}

export type Route =
  | WorkshopRoute
  | { readonly page: 'catalogue' | 'sandbox' | 'open' | 'not-found' }
  | { readonly page: 'lesson'; readonly id: string };

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Routes live in the fragment, so the site needs nothing from its host and works from any sub-path. */
export function parseRoute(hash: string): Route {
  const path = hash.replace(/^#?\/?|\/?(?:\?.*)?$/g, '');
  if (path === '') return { page: 'catalogue' };
  if (path === 'sandbox') return { page: 'sandbox' };
  if (path === 'open') return { page: 'open' };
  const [page, rest = ''] = path.split('/');
  if (page === 'host' || page === 'join') return { page, rest };
  const id = /^lesson\/([^/]+)$/.exec(path)?.[1];
  return id ? { page: 'lesson', id: toLessonId(decodeSegment(id)) } : { page: 'not-found' };
}

export function lessonLink(id: string): string {
  return `#/lesson/${id}`;
}
