// The commands that most visits use. The site's build puts them in a few files, and the others in a file each.

const TOOLS = import.meta.glob([
  '../coreutils/commands/{cat,chmod,clear,cp,cut,diff,find,grep,head,less,ls,mkdir,mv,rm,rmdir}.ts',
  '../coreutils/commands/{sed,seq,sort,tail,tee,touch,tr,tree,uniq,wc,which,xargs}.ts',
  '../coreutils/commands/{code,edit,editor,nano,vi,vim}.ts',
  // Lessons' checks use these.
  '../coreutils/commands/{basename,cmp,dirname,sha1sum}.ts',
]);

const GIT = import.meta.glob([
  '../git/commands/{add,clean,commit,config,init,mv,reset,restore,rm,stash}.ts',
  '../git/commands/{bisect,blame,diff,grep,log,reflog,show}.ts',
  '../git/commands/{branch,checkout,cherry-pick,merge,rebase,revert,switch,tag}.ts',
  '../git/commands/{clone,fetch,pull,push,remote}.ts',
  // Lessons' checks use these.
  '../git/commands/{cat-file,check-ignore,diff-tree,for-each-ref,ls-files,ls-tree}.ts',
  '../git/commands/{merge-base,rev-list,rev-parse,symbolic-ref}.ts',
]);

/** One at a time, so that a typed line never waits behind them all. What fails here is tried again when it is used. */
export async function loadEverydayCommands(): Promise<void> {
  for (const load of Object.values({ ...TOOLS, ...GIT })) await load();
}
