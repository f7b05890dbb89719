import { defineCliCommand } from '../command.ts';

export default defineCliCommand({
  summary: 'Find unportable shell and untidy Python in tests and scripts',
  usage: '[OPTIONS] FILE...',
  run: async ({ operands }) => (await import('../test-runner.ts')).runCheckCode(operands),
});
