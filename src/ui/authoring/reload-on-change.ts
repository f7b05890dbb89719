import { REVISION_PATH } from '../../lesson/course.ts';

const POLL_MILLISECONDS = 1000;

/** Only at the author's own machine: in a workshop, an edit must not reload the whole room. */
export async function reloadOnChange(revision: string): Promise<void> {
  if (!/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname)) return;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    // The server may be restarting.
    const answer = await fetch(REVISION_PATH)
      .then((response) => (response.ok ? response.text() : revision))
      .catch(() => revision);
    if (answer !== revision) return location.reload();
  }
}
