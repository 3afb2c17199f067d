import { capitalised } from '../../source-file.js';
import { className, isComposite, storageName, typeOf, type ValueType } from '../value-types.js';
import { Names, pathText } from '../names.js';
import type { Embedded } from '../sources/embedding.js';
import type { Import } from '../sources/specifiers.js';

/** The imports and constants that the twins of one source share. Each is added when first asked for. */
export class ModuleText {
  readonly names: Names;
  /** The namespace of the plain functions. */
  readonly plain: string;
  /** The array through which numbers pass, since a call that is not inlined would box them. */
  readonly numbers: string;
  /** The array in which large matrices lie, and how much of it the kernels so far have taken. */
  readonly workspace: string;
  workspaceSize = 0;
  private readonly localNames: Set<string>;
  private numberCount = 0;
  private readonly imports = new Map<string, { from: string; local: string; isType: boolean }>();
  /** The namespace of each other module of the user's, by what follows `from` in its import. */
  private readonly namespaces = new Map<string, string>();
  private readonly constants = new Map<string, string>();

  constructor(
    /** What the twin imports the plain functions from, or their own text. */
    private readonly source: string | Embedded,
    exported: readonly string[],
    parameters: readonly string[],
  ) {
    this.localNames = new Set(parameters);
    this.names = new Names([...exported, ...(typeof source === 'string' ? [] : source.names)], (name) =>
      this.localNames.has(name),
    );
    this.plain = this.names.pick('plain');
    this.numbers = this.names.pick('numbers');
    this.workspace = this.names.pick('workspace');
  }

  /** Names for the inside of one function. They hide nothing of the module, now or later. */
  locals(taken: readonly string[] = []): Names {
    return new Names(
      taken,
      (name) => this.names.has(name),
      (name) => this.localNames.add(name),
    );
  }

  imported(from: 'orthant' | 'orthant/runtime', name: string, isType = false): string {
    const entry = this.imports.get(name) ?? { from, local: this.names.pick(name), isType };
    this.imports.set(name, { ...entry, isType: entry.isType && isType });
    return entry.local;
  }

  /** The expression for an export of one of the user's modules. */
  exported({ specifier, name, attributes }: Import): string {
    const from = [JSON.stringify(specifier), ...(attributes ? [attributes] : [])].join(' ');
    if (specifier !== this.source && !this.namespaces.has(from))
      this.namespaces.set(from, this.names.pick('state'));
    return pathText([this.namespaces.get(from) ?? this.plain, name]);
  }

  runtime(name: string): string {
    return this.imported('orthant/runtime', name, name === capitalised(name));
  }

  constant(wanted: string, initializer: string): string {
    const [name] = [...this.constants].find(([, text]) => text === initializer) ?? [this.names.pick(wanted)];
    this.declare(name, initializer);
    return name;
  }

  declare(name: string, initializer: string): void {
    this.constants.set(name, initializer);
  }

  type(valueType: ValueType, isReadOnly = false): string {
    const [name, parameters] = typeOf(valueType, isReadOnly);
    return this.imported('orthant', name, true) + parameters;
  }

  /** The constant that describes a type to the run time. */
  layout(valueType: ValueType): string {
    const { category, scalar, rows, cols, kind } = valueType;
    if (isComposite(valueType)) {
      const Class = this.imported('orthant', className(valueType));
      const call = `${this.runtime('compositeLayoutOf')}(${Class}, '${category}', '${scalar}', ${rows})`;
      return this.constant(`layout${className(valueType)}`, `/* @__PURE__ */ ${call}`);
    }
    const args = [
      `'${storageName(valueType)}', '${category}', '${scalar}', ${rows}, ${cols}`,
      ...(kind ? [kind] : []),
    ];
    return this.constant(
      `layout${className(valueType)}`,
      `/* @__PURE__ */ ${this.runtime('layoutOf')}(${args.join(', ')})`,
    );
  }

  reserveNumbers(count: number): void {
    this.numberCount = Math.max(this.numberCount, count);
  }

  reserveWorkspace(size: number): void {
    this.workspaceSize = size;
    this.declare(this.workspace, `/* @__PURE__ */ ${this.runtime('workspaceOf')}(${size})`);
  }

  text(functions: readonly string[]): string {
    if (this.numberCount > 0)
      this.declare(this.numbers, `/* @__PURE__ */ ${this.runtime('doubles')}(${this.numberCount})`);
    const imports = ['orthant', 'orthant/runtime'].flatMap((module) => {
      const own = [...this.imports]
        .filter(([, { from }]) => from === module)
        .sort(([a], [b]) => (a < b ? -1 : 1));
      const areTypes = own.every(([, { isType }]) => isType);
      const names = own.map(
        ([name, { local, isType }]) =>
          `${isType && !areTypes ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
      );
      return own.length > 0
        ? [`import ${areTypes ? 'type ' : ''}{ ${names.join(', ')} } from '${module}';`]
        : [];
    });
    const constants = [...this.constants].map(([name, initializer]) => `const ${name} = ${initializer};`);
    const { source, plain } = this;
    const opening =
      typeof source === 'string'
        ? [`import * as ${plain} from ${JSON.stringify(source)};`]
        : [...source.imports, `\nnamespace ${plain} {\n${source.body}\n}`];
    const others = [...this.namespaces].map(([from, local]) => `import * as ${local} from ${from};`);
    return [[...imports, ...opening, ...others].join('\n'), constants.join('\n'), ...functions].join('\n\n');
  }
}
