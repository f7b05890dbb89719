import { MACHINE } from '../machine.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print the name of this computer',
  usage: '[OPTION]',
  options: { form: ['-f, -s, --fqdn, --short', 'the long or the short name, which are the same here'] },
  lacking: '-a --alias -A --all-fqdns -b --boot -d --domain -F --file -i --ip-address -I --all-ip-addresses -y --nis',
  async run(tool) {
    if (tool.operands.length) throw tool.failure('you must be root to change the host name');
    tool.print(`${MACHINE.hostname}\n`);
  },
});
