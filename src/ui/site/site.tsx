import type { ComponentType, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { OpenPage, ProblemPage } from '../authoring/lazy-pages.tsx';
import { Icon } from '../icon.tsx';
import { MessagePage } from '../message-page.tsx';
import { findLesson } from './built-in-lessons.ts';
import { Catalogue } from './catalogue.tsx';
import type { MemoryStore } from './memory.ts';
import { PracticePage } from './practice-page.tsx';
import { parseRoute, type Route, type WorkshopRoute } from './route.ts';

const SITE_NAME = 'VCS Dojo';

interface StoreProps {
  readonly store: MemoryStore;
}

export interface WorkshopPageProps extends StoreProps {
  readonly route: WorkshopRoute;
}

interface SiteProps extends StoreProps {
  /** Handed in, as the workshop is built on this layer. */
  readonly WorkshopPage: ComponentType<WorkshopPageProps>;
}

function currentRoute(): Route {
  const route = parseRoute(location.hash);
  return route.page === 'lesson' && !findLesson(route.id) ? { page: 'not-found' } : route;
}

function titleOf(route: Route): string | undefined {
  if (route.page === 'lesson') return findLesson(route.id)?.title;
  return {
    catalogue: undefined,
    sandbox: 'Sandbox',
    host: 'Host a workshop',
    join: 'Workshop',
    open: 'Open a lesson',
    'not-found': 'Page not found',
  }[route.page];
}

function ThemeButton({ store }: StoreProps): VNode {
  const [theme, setTheme] = useState(store.read().theme);
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);

  function toggle(): void {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const chosen = isDark ? 'light' : 'dark';
    setTheme(chosen);
    store.write({ theme: chosen });
  }

  const label = 'Switch between light and dark';
  return (
    <button type="button" class="tool" aria-label={label} title={label} onClick={toggle}>
      <Icon name="theme" />
    </button>
  );
}

function Header({ route, store }: StoreProps & { readonly route: Route }): VNode {
  const current = (page: Route['page']): 'page' | undefined => (route.page === page ? 'page' : undefined);
  return (
    <header class="site-header">
      <a class="brand" href="#/" aria-label={SITE_NAME}>
        <img src="./icon.svg" alt="" width="26" height="26" />
        <span>{SITE_NAME}</span>
      </a>
      {(route.page === 'lesson' || route.page === 'sandbox') && <h1>{titleOf(route)}</h1>}
      <nav aria-label="Site">
        <a class="tool" href="#/" aria-current={current('catalogue')}>
          Lessons
        </a>
        <a class="tool" href="#/sandbox" aria-current={current('sandbox')}>
          Sandbox
        </a>
        <a class="tool" href="#/join" aria-current={current('join') ?? current('host')}>
          Workshop
        </a>
      </nav>
      <ThemeButton store={store} />
    </header>
  );
}

function Page({ route, store, WorkshopPage }: SiteProps & { readonly route: Route }): VNode {
  switch (route.page) {
    case 'catalogue':
      return <Catalogue store={store} />;
    case 'lesson': {
      const problem = findLesson(route.id)?.problem;
      if (problem) return <ProblemPage key={route.id} problem={problem} />;
      return <PracticePage key={`lesson/${route.id}`} store={store} lessonId={route.id} />;
    }
    case 'open':
      return <OpenPage key={route} />;
    case 'sandbox':
      return <PracticePage key="sandbox" store={store} />;
    case 'host':
    case 'join':
      return <WorkshopPage route={route} store={store} />;
    case 'not-found':
      return (
        <MessagePage title="There is no page here">
          <p class="lead">The link may be mistyped, or the lesson may not be part of this course.</p>
          <a class="button primary" href="#/">
            See all lessons
          </a>
        </MessagePage>
      );
  }
}

export function Site({ store, WorkshopPage }: SiteProps): VNode {
  const [route, setRoute] = useState(currentRoute);
  const firstRoute = useRef(route);
  useLayoutEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);
  useLayoutEffect(() => {
    document.title = [titleOf(route), SITE_NAME].filter(Boolean).join(' · ');
    if (route === firstRoute.current) return;
    // What a browser does for a real navigation, so that the keyboard and a screen reader start at the new page.
    window.scrollTo(0, 0);
    document.querySelector<HTMLElement>('main h1')?.focus({ preventScroll: true });
  }, [route]);
  return (
    <>
      <Header route={route} store={store} />
      <Page route={route} store={store} WorkshopPage={WorkshopPage} />
    </>
  );
}
