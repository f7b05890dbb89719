import { concatBytes, encode } from '../text/bytes.ts';
import type { Caller, Calls } from './system/call.ts';
import { CLOCK_CALLS } from './system/clock-calls.ts';
import { DESCRIPTOR_CALLS } from './system/descriptor-calls.ts';
import { ERRNO, errnoOf } from './system/errno.ts';
import type { Kernel } from './system/kernel.ts';
import { MAX_PYTHON_MEMORY_BYTES, Memory } from './system/memory.ts';
import { PATH_CALLS } from './system/path-calls.ts';
import { Exit } from './system/requests.ts';
import { type Liblzma, unpackXz } from './xz.ts';

interface Exports extends Liblzma {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  readonly Py_EMSCRIPTEN_SIGNAL_HANDLING: WebAssembly.Global;
  readonly PyExc_OSError: WebAssembly.Global;
  PyType_GetFlags(type: number): number;
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  emscripten_stack_get_base(): number;
  emscripten_stack_get_end(): number;
  _emscripten_stack_restore(pointer: number): void;
  sbrk(growth: number): number;
  malloc(size: number): number;
  Py_InitializeEx(installSignalHandlers: number): void;
  PyRun_SimpleString(source: number): number;
}

type CFunction = (...values: number[]) => number;

const SIGINT = 2;
const IMMUTABLE_TYPE = 1 << 8;
const BOOT_ENVIRONMENT = ['PYTHONHOME=/usr', 'LC_ALL=C.UTF-8', 'PYTHONDONTWRITEBYTECODE=1', 'PYTHONHASHSEED=0'];

/** The interpreter aborted, or reached for something that it is not given. */
export class Crash extends Error {}

function environmentCalls(environment: readonly string[]): Calls {
  const entries = environment.map((entry) => encode(`${entry}\0`));
  return {
    environ_sizes_get({ memory }, count, size) {
      memory.setInts(count, entries.length);
      memory.setInts(size, concatBytes(entries).length);
    },
    environ_get({ memory }, pointers, buffer) {
      let address = buffer;
      for (const [i, entry] of entries.entries()) {
        memory.setInts(pointers + 4 * i, address);
        memory.bytes.set(entry, address);
        address += entry.length;
      }
    },
  };
}

const PROCESS_CALLS: Calls = {
  emscripten_get_heap_max: () => MAX_PYTHON_MEMORY_BYTES,
  emscripten_resize_heap: ({ memory }, size) => memory.reserve(size >>> 0),
  _Py_emscripten_runtime: () => 0,
  _emscripten_runtime_keepalive_clear: () => 0,
  _emscripten_get_progname: ({ memory }, address) => memory.bytes.set(encode('python3\0'), address),
  // Pyodide's table of JavaScript values is set up with the C library, and stays empty.
  __hiwire_deduplicate_new: () => null,
  proc_exit: exit,
  exit,
};

function exit(_: Caller, code: number): never {
  throw new Exit(code & 255);
}

/**
 * Pyodide's build of CPython, without Pyodide's JavaScript. It is given only the imports below, so Python has no way to
 * JavaScript, the network or the real files, and all of its state is in its memory: putting an image of that back gives
 * a fresh process, even after a run was abandoned halfway.
 */
export class Interpreter {
  private exports!: Exports;
  private memory!: Memory;
  private caller!: Caller;
  private readonly functions: CFunction[] = [];

  static async create(module: WebAssembly.Module, environment: readonly string[] = []): Promise<Interpreter> {
    const interpreter = new Interpreter();
    const imports = interpreter.importsFor(module, [...BOOT_ENVIRONMENT, ...environment]);
    const { exports } = await WebAssembly.instantiate(module, imports);
    interpreter.exports = exports as unknown as Exports;
    interpreter.memory = new Memory(interpreter.exports.memory);
    interpreter.exports.emscripten_stack_init();
    return interpreter;
  }

  /** Starts CPython from nothing, which only the making of an image needs. */
  boot(kernel: Kernel): void {
    this.caller = { kernel, memory: this.memory };
    this.exports.__wasm_call_ctors();
    this.exports.Py_InitializeEx(1);
    this.memory.bytes[this.exports.Py_EMSCRIPTEN_SIGNAL_HANDLING.value] = 1;
    this.unlockType(this.memory.int(this.exports.PyExc_OSError.value));
  }

  /** Gives the exit code. Whatever the kernel's `Outside` throws comes out here, and leaves the memory unusable. */
  execute(kernel: Kernel, source: string): number {
    this.caller = { kernel, memory: this.memory };
    this.exports._emscripten_stack_restore(this.exports.emscripten_stack_get_base());
    const text = encode(`${source}\0`);
    const address = this.exports.malloc(text.length);
    this.memory.bytes.set(text, address);
    try {
      return this.exports.PyRun_SimpleString(address) === 0 ? 0 : 1;
    } catch (error) {
      if (error instanceof Exit) return error.code;
      // A RangeError is the engine's own stack running out.
      throw error instanceof WebAssembly.RuntimeError || error instanceof RangeError ? new Crash(error.message) : error;
    }
  }

  /** The memory in use, less the stack, which holds nothing between runs. */
  takeImage(): Uint8Array {
    const { bytes } = this.memory;
    return concatBytes([
      bytes.subarray(0, this.exports.emscripten_stack_get_end()),
      bytes.subarray(this.exports.emscripten_stack_get_base(), this.exports.sbrk(0)),
    ]);
  }

  restoreImage(image: Uint8Array): void {
    const [low, high] = [this.exports.emscripten_stack_get_end(), this.exports.emscripten_stack_get_base()];
    if (!this.memory.reserve(image.length + high - low)) throw new Crash('out of memory');
    this.memory.bytes.set(image.subarray(0, low));
    this.memory.bytes.set(image.subarray(low), high);
  }

  /** Uses up an interpreter that was never started. */
  unpackXz(kernel: Kernel, packed: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    this.caller = { kernel, memory: this.memory };
    this.exports.__wasm_call_ctors();
    return unpackXz(this.exports, this.memory, packed);
  }

  /** Lets the glue set attributes of a built-in type. */
  private unlockType(type: number): void {
    const flags = this.exports.PyType_GetFlags(type);
    let field = type;
    while (this.memory.int(field) !== flags) field += 4;
    this.memory.setInts(field, flags & ~IMMUTABLE_TYPE);
  }

  private importsFor(module: WebAssembly.Module, environment: readonly string[]): WebAssembly.Imports {
    const calls = {
      ...environmentCalls(environment),
      ...PROCESS_CALLS,
      ...PATH_CALLS,
      ...DESCRIPTOR_CALLS,
      ...CLOCK_CALLS,
    };
    // These two are called millions of times, so they go unwrapped.
    const direct: Readonly<Record<string, CFunction>> = {
      _Py_CheckEmscriptenSignals_Helper: () => (this.caller.kernel.outside.takeInterrupt() ? SIGINT : 0),
      // CPython calls C functions with more arguments than they declare, which only JavaScript forgives.
      _PyEM_TrampolineCall_JS: (pointer, a, b, c) => {
        this.functions[pointer] ??= this.exports.__indirect_function_table.get(pointer) as CFunction;
        return this.functions[pointer](a, b, c);
      },
    };
    const imports: WebAssembly.Imports = {};
    for (const { module: space, name, kind } of WebAssembly.Module.imports(module)) {
      imports[space] ??= {};
      imports[space][name] =
        kind === 'global'
          ? new WebAssembly.Global({ value: 'i32', mutable: true })
          : (direct[name] ?? this.bind(name, calls[name], space === 'env' ? -1 : 1));
    }
    return imports;
  }

  /** WASI's calls report a failure as its number, and Emscripten's as the negative. */
  private bind(name: string, call: Calls[string] | undefined, sign: number): (...values: unknown[]) => unknown {
    return (...values) => {
      if (!call) {
        if (sign > 0 || /^__syscall_|^_(mmap|setitimer)_js$/.test(name)) return sign * ERRNO.ENOSYS;
        throw new Crash(name === '_abort_js' ? 'aborted' : `${name} is not available in the playground`);
      }
      try {
        const result = call(this.caller, ...values.map(Number));
        return result === undefined ? 0 : result;
      } catch (error) {
        return sign * errnoOf(error);
      }
    };
  }
}
