import { defineCliCommand } from '../command.ts';

export default defineCliCommand({
  summary: "Run .t tests in Mercurial's dialect in a fresh playground",
  usage: '[OPTIONS] [FILE...]',
  run: async ({ operands }) => (await import('../test-runner.ts')).runTestProgram('run-tests', operands),
});
