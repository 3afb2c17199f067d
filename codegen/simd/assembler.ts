// Just enough of the WebAssembly binary format to write the kernels as nested expressions.

/** Instructions, already encoded. An expression leaves one value on the stack, and a statement none. */
export type Code = readonly number[];

const TYPES = { i32: 0x7f, f32: 0x7d, f64: 0x7c, v128: 0x7b };

type ValueType = keyof typeof TYPES;

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

function vector(items: readonly Code[]): number[] {
  return [...unsigned(items.length), ...items.flat()];
}

function sized(content: Code): number[] {
  return [...unsigned(content.length), ...content];
}

function name(text: string): number[] {
  return sized([...text].map((letter) => letter.charCodeAt(0)));
}

/** An integer expression, or a constant. */
export type Integer = Code | number;

export function int(value: Integer): Code {
  return typeof value === 'number' ? [0x41, ...signed(value)] : value;
}

function integerOperator(opcode: number): (a: Integer, b: Integer) => Code {
  return (a, b) => [...int(a), ...int(b), opcode];
}

export const plus = integerOperator(0x6a);
export const minus = integerOperator(0x6b);
export const times = integerOperator(0x6c);
export const both = integerOperator(0x71);
export const equal = integerOperator(0x46);
export const less = integerOperator(0x48);

export function loadInteger(address: Integer, offset = 0): Code {
  return [...int(address), 0x28, 2, ...unsigned(offset)];
}

export function least(a: Integer, b: Integer): Code {
  return [...int(a), ...int(b), ...less(a, b), 0x1b];
}

/** A local or a parameter. As `Code`, it reads its value. */
export type Local = Code & { set(value: Integer): Code; advance(by: Integer): Code };

export function when(condition: Code, then: readonly Code[], otherwise: readonly Code[] = []): Code {
  return [
    ...condition,
    0x04,
    0x40,
    ...then.flat(),
    ...(otherwise.length > 0 ? [0x05, ...otherwise.flat()] : []),
    0x0b,
  ];
}

export function repeatWhile(condition: Code, body: readonly Code[]): Code {
  return when(condition, [[0x03, 0x40, ...body.flat(), ...condition, 0x0d, 0, 0x0b]]);
}

/** Runs `body` with `index` at 0, `step`, 2 `step` and so on, below `end`. */
export function count(index: Local, end: Integer, step: number, body: readonly Code[]): Code {
  return [...index.set(0), ...repeatWhile(less(index, end), [...body, index.advance(step)])];
}

/** Parameters of type `i32`, in this order. */
export function integers<Name extends string>(...names: Name[]): Record<Name, 'i32'> {
  return Object.fromEntries(names.map((key) => [key, 'i32'])) as Record<Name, 'i32'>;
}

/** Adds a local to the function that is being defined. */
export type Declare = (type: ValueType) => Local;

/** Calls a function of the module. */
export type Callee = (...args: Integer[]) => Code;

export class WasmModule {
  private readonly signatures: Code[] = [];
  private readonly bodies: Code[] = [];
  private readonly exported: Code[] = [];

  /** `build` gets the parameters by name, and a way to declare locals. A name with no leading `_` is exported. */
  define<Name extends string>(
    functionName: string,
    parameters: Record<Name, ValueType>,
    build: (args: Record<Name, Local>, declare: Declare) => readonly Code[],
    result?: ValueType,
  ): Callee {
    const types: ValueType[] = [];
    const declare = (type: ValueType): Local => {
      const place = unsigned(types.push(type) - 1);
      const read = [0x20, ...place];
      const set = (value: Integer): Code => [...int(value), 0x21, ...place];
      return Object.assign(read, { set, advance: (by: Integer) => set(plus(read, by)) });
    };
    const entries = Object.entries<ValueType>(parameters);
    const args = Object.fromEntries(entries.map(([key, type]) => [key, declare(type)])) as Record<
      Name,
      Local
    >;
    const code = build(args, declare).flat();
    const locals = types.slice(entries.length).map((type) => [1, TYPES[type]]);
    const index = this.bodies.push(sized([...vector(locals), ...code, 0x0b])) - 1;
    this.signatures.push([
      0x60,
      ...vector(entries.map(([, type]) => [TYPES[type]])),
      ...vector(result ? [[TYPES[result]]] : []),
    ]);
    if (!functionName.startsWith('_')) this.exported.push([...name(functionName), 0x00, index]);
    return (...values) => [...values.flatMap((value) => int(value)), 0x10, index];
  }

  /** The binary, which imports a memory of any size as `host.memory`. */
  encode(): Uint8Array {
    const section = (id: number, items: readonly Code[]): number[] => [id, ...sized(vector(items))];
    return Uint8Array.from([
      ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      ...section(1, this.signatures),
      ...section(2, [[...name('host'), ...name('memory'), 0x02, 0x00, 0]]),
      ...section(
        3,
        this.bodies.map((_, index) => [index]),
      ),
      ...section(7, this.exported),
      ...section(10, this.bodies),
    ]);
  }
}
