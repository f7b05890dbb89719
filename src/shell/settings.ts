// The options of `set` and `shopt`.

/** The `set -o` options that work here, by their letters, in the order of `$-`. */
export const OPTION_LETTERS: ReadonlyMap<string, string> = new Map([
  ['a', 'allexport'],
  ['e', 'errexit'],
  ['f', 'noglob'],
  ['h', 'hashall'],
  ['n', 'noexec'],
  ['u', 'nounset'],
  ['v', 'verbose'],
  ['x', 'xtrace'],
  ['B', 'braceexpand'],
  ['C', 'noclobber'],
  ['E', 'errtrace'],
  ['H', 'histexpand'],
  ['P', 'physical'],
]);

export const SET_OPTIONS: readonly string[] = [...OPTION_LETTERS.values(), 'pipefail'].sort();
export const LACKING_SET_LETTERS = 'bkmptT';
export const LACKING_SET_OPTIONS: readonly string[] =
  'emacs functrace history ignoreeof interactive-comments keyword monitor nolog notify onecmd posix privileged vi'.split(
    ' ',
  );

export const SHOPT_OPTIONS: readonly string[] =
  'dotglob expand_aliases extglob failglob globstar inherit_errexit lastpipe nocaseglob nocasematch nullglob xpg_echo'.split(
    ' ',
  );
export const LACKING_SHOPT_OPTIONS: readonly string[] = `
  assoc_expand_once autocd cdable_vars cdspell checkhash checkjobs checkwinsize cmdhist compat31 compat32 compat40
  compat41 compat42 compat43 compat44 complete_fullquote direxpand dirspell execfail extdebug extquote force_fignore
  globasciiranges globskipdots gnu_errfmt histappend histreedit histverify hostcomplete huponexit interactive_comments
  lithist localvar_inherit localvar_unset login_shell mailwarn no_empty_cmd_completion noexpand_translation
  patsub_replacement progcomp progcomp_alias promptvars restricted_shell shift_verbose sourcepath varredir_close`
  .trim()
  .split(/\s+/);

export const DEFAULT_OPTIONS: readonly string[] = ['braceexpand', 'hashall', 'histexpand'];
