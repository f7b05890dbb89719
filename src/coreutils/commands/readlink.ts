import { attempt, FsError } from '../../fs/errors.ts';
import { canonicalPath } from '../files/canonical.ts';
import { quotedBeforeColon } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print where symlinks point',
  usage: '[OPTION]... FILE...',
  options: {
    'all-but-last': ['-f, --canonicalize', 'print the real path; its last part need not exist'],
    all: ['-e, --canonicalize-existing', 'print the real path, which must exist'],
    none: ['-m, --canonicalize-missing', 'print the real path, whether or not it exists'],
    noNewline: ['-n, --no-newline', 'leave out the final newline'],
    quiet: ['-q, -s, --quiet, --silent', 'fail without a message (the default)'],
    verbose: ['-v, --verbose', 'say why a name failed'],
  },
  lacking: '-z --zero',
  async run(tool) {
    const { volume, options } = tool;
    const existence = options.last('all-but-last', 'all', 'none');
    for (const name of tool.expectOperands(1)) {
      const path = tool.path(name);
      const target = attempt(() => (existence ? canonicalPath(volume, path, existence) : volume.readLink(path)));
      if (!(target instanceof FsError)) tool.print(options.has('noNewline') ? target : `${target}\n`);
      else if (options.last('quiet', 'verbose') === 'verbose')
        tool.complain(`${quotedBeforeColon(name)}: ${target.message}`);
      else tool.exitCode = 1;
    }
  },
});
