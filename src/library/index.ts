// vcs-dojo

export * from './cram.ts';
export * from './playground.ts';
