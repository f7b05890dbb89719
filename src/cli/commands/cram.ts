import { defineCliCommand } from '../command.ts';

export default defineCliCommand({
  summary: 'Run .t transcript tests in a fresh playground',
  usage: '[OPTIONS] FILE...',
  run: async ({ operands }) => (await import('../test-runner.ts')).runTestProgram('cram', operands),
});
