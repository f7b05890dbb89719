import { singleQuote } from '../../text/escapes.ts';
import { notInPlayground, ShellError } from '../control.ts';
import { type Builtins, type Call, forEachOperand, readFlags, UsageError } from './builtin.ts';

const TRAP_OPTIONS = { print: ['-p', 'print the traps that are set'] } as const;
/** By their numbers on Linux, then the shell's own events. */
const SIGNALS = `EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP
  TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS DEBUG ERR RETURN`.split(/\s+/);
const EVENTS = ['EXIT', 'DEBUG', 'ERR', 'RETURN'];

function signalNamed(word: string): string {
  const name = /^\d+$/.test(word) ? SIGNALS[Number(word)] : word.toUpperCase().replace(/^SIG/, '');
  if (name === undefined || !SIGNALS.includes(name)) throw new ShellError(`${word}: invalid signal specification`);
  return name;
}

function trap(call: Call): number {
  const { traps, stdout } = call.context;
  const options = readFlags(TRAP_OPTIONS, call.args, '-l');
  const { operands } = options;
  const [action, ...signals] = operands;
  if (action === undefined || options.has('print')) {
    return forEachOperand(call, action === undefined ? SIGNALS : operands, (word) => {
      const name = signalNamed(word);
      const set = traps.get(name);
      if (set !== undefined) stdout.write(`trap -- ${singleQuote(set)} ${EVENTS.includes(name) ? '' : 'SIG'}${name}\n`);
    });
  }
  if (!signals.length && !/^\d+$/.test(action) && !SIGNALS.includes(action.toUpperCase().replace(/^SIG/, ''))) {
    throw new UsageError();
  }
  const onlySignals = !signals.length || /^\d+$/.test(action);
  return forEachOperand(call, onlySignals ? operands : signals, (word) => {
    const name = signalNamed(word);
    if (onlySignals || action === '-') traps.delete(name);
    else if (name === 'DEBUG') throw new ShellError(notInPlayground('the DEBUG trap'));
    else traps.set(name, action);
  });
}

export const TRAP_BUILTINS: Builtins = {
  trap: {
    summary: 'Run a command when the script ends or fails',
    usage: '[-lp] [[arg] signal_spec ...]',
    options: TRAP_OPTIONS,
    run: trap,
  },
};
