import type { Repository } from '../../repository/repository.ts';

/** `HEAD detached at v1`, or `from` once HEAD has moved on; undefined when the reflog records no checkout. */
export async function describeDetachedHead(repo: Repository): Promise<string | undefined> {
  const checkout = repo.refs.readLog('HEAD').findLast(({ message }) => /^checkout: moving from .* to /.test(message));
  if (!checkout) return undefined;
  const target = checkout.message.slice(checkout.message.indexOf(' to ') + ' to '.length);
  const [ref, ...rivals] = target === 'HEAD' ? [] : repo.refs.expand(target);
  const stillNamesIt = ref && rivals.length === 0 && (await repo.objects.peel(ref.oid)) === checkout.to;
  const name = stillNamesIt
    ? repo.refs.follow(ref.name).replace(/^refs\/(tags|remotes)\//, '')
    : repo.abbreviate(checkout.to);
  return `HEAD detached ${repo.head() === checkout.to ? 'at' : 'from'} ${name}`;
}
