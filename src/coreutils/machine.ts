/** What the playground says about the computer it pretends to be, in the order of `uname -a`. */
export const MACHINE = {
  kernel: 'Linux',
  hostname: 'dojo',
  release: '6.1.0-dojo',
  version: '#1 VCS Dojo playground',
  hardware: 'x86_64',
  system: 'GNU/Linux',
} as const;
