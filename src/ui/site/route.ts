export type Route =
  { readonly page: 'catalogue' | 'sandbox' | 'not-found' } | { readonly page: 'lesson'; readonly id: string };

/** Routes live in the fragment, so the site needs nothing from its host and works from any sub-path. */
export function parseRoute(hash: string): Route {
  const path = hash.replace(/^#?\/?|\/?(?:\?.*)?$/g, '');
  if (path === '') return { page: 'catalogue' };
  if (path === 'sandbox') return { page: 'sandbox' };
  const id = /^lesson\/([^/]+)$/.exec(path)?.[1];
  return id ? { page: 'lesson', id } : { page: 'not-found' };
}

export function lessonLink(id: string): string {
  return `#/lesson/${id}`;
}
