import { MACHINE } from '../machine.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print what system the playground imitates',
  usage: '[OPTION]...',
  options: {
    all: ['-a, --all', 'everything below'],
    kernel: ['-s, --kernel-name', 'the kernel (the default)'],
    hostname: ['-n, --nodename', 'the name of the computer'],
    release: ['-r, --kernel-release', "the kernel's release"],
    version: ['-v, --kernel-version', "the kernel's version"],
    hardware: ['-m, --machine', 'the hardware'],
    system: ['-o, --operating-system', 'the operating system'],
  },
  lacking: '-p --processor -i --hardware-platform',
  async run(tool) {
    tool.expectOperands(0, 0);
    const asked = Object.entries(MACHINE).filter(([part]) =>
      tool.options.given.some(({ key }) => key === 'all' || key === part),
    );
    tool.print(`${asked.map(([, value]) => value).join(' ') || MACHINE.kernel}\n`);
  },
});
